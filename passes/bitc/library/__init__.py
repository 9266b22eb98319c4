"""The prelude and the built-in interfaces, in BitC. `index.py` reads them an item at a time."""
