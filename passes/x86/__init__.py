"""The x86-64 back end: from linked Low to GNU assembler text. `pipeline.py` gives the order."""
