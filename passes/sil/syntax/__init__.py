"""The tokens and grammars of SIL's two languages."""
