"""The Stand-in Language, from its surface syntax down to the internal language."""
