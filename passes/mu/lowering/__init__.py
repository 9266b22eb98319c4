"""From checked Mu to Low."""
