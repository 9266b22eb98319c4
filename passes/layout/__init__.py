"""From typed values to bytes: two passes, and the modules that make up the second."""
