"""Instruction selection, and the passes that prepare its output for register allocation."""
