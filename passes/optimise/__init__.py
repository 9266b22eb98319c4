"""Optimisations of Core. `-O0` leaves them all out; `passes/middle.py` gives their order."""
