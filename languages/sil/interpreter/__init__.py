"""Interpreters for every stage of SIL. Each adds a few rules to those of Figure 3."""
