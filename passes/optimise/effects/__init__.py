"""Optimisations that go by what `annotate-effects` found."""
