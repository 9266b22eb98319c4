"""Strings, lists and numbers become pairs, and `$n` becomes a lambda."""
