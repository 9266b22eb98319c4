"""From text to a tree, for both of SIL's languages."""
