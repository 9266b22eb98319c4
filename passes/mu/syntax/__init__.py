"""From Mu's text to a tree."""
