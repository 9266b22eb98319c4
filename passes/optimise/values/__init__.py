"""Optimisations that work out values at compile time, or keep them in registers."""
