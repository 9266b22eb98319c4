"""Make each statement stand alone, check it, and then check the paths between statements."""
