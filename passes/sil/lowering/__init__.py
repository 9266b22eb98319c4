"""From SIL's internal language to Core, with the optimisations that know about environments."""
