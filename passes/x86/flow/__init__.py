"""Passes on flow graphs, before any instruction is chosen."""
