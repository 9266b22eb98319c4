"""Types with unknowns, and the equations and constraints on them. It knows no expression."""
