"""From variables to registers. The colouring algorithm is in `colouring/`."""
