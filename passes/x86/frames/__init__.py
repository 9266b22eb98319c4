"""Passes that give each function its stack frame."""
