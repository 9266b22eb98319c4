"""The languages of the front end, one a file, each declared as a step from the one before."""
