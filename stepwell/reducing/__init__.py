"""Shrink a program while it still shows a fault; docs/debugging.md is the manual."""
