"""Derived forms, each rewritten in terms of simpler ones."""
