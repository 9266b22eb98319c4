"""Types, regions, borrows and linearity, each checked by a pass of its own."""
