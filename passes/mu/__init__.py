"""The Mu front end, and its own translator to i386."""
