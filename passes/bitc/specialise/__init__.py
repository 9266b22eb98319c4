"""Compile polymorphism and traits away."""
