"""Instruction selection, and the passes that prepare its output for register allocation.

The selector is one class, built up in layers that each use those before: `builder`, `operands`,
`conditions`, `expressions`, `statements`, and last the calls and exits in `select_instructions`.
"""
