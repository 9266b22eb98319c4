"""The interpreter for Low, with or without the runtime linked in."""
