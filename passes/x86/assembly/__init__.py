"""Print a program as GNU assembler text for Linux. There are no passes here."""
