"""Optimisations of finished code: the order of blocks, and short runs of instructions."""
