"""Core's type checker, which validates every language from Core down to Low."""
