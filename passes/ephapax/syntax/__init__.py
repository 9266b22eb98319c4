"""From text to a program in which every name has one meaning."""
