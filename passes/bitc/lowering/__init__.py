"""From monomorphic BitC down to Core."""
