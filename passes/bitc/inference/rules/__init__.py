"""What each form of a program demands of its types."""
