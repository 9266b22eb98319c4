"""Runs monomorphic BitC, by way of the instructions of a small stack machine."""
