"""F2C, the calculus of Siek, Vitousek and Turner, and the languages on its way to Core."""
