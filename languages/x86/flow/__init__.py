"""Flow graphs: Low's statements and expressions, in basic blocks."""
