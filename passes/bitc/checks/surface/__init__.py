"""The checks that need only the text."""
