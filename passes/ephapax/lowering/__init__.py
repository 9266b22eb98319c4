"""From a checked program to Core."""
