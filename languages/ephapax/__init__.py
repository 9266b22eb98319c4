"""Ephapax: linear types, second-class borrows and written regions."""
