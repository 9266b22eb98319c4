"""The paper's stack machine, and its variant for the languages that follow."""
