"""The checks of types, globals and function headers."""
