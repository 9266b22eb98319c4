"""From SIL's internal language to Core."""
