"""The passes, one a file, in folders named after their stage."""
