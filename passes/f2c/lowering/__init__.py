"""From a checked program, through the region calculus, to Core."""
