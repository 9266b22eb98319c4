"""The checks that need inferred types."""
