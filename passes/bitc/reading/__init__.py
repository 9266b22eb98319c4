"""From files to one tree: layout, the two syntaxes, imports and the library."""
