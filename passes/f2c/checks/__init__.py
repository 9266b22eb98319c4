"""Types and effects, each rule checked by a pass of its own."""
