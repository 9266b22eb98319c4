"""The side of grading that runs no submitted code: it starts workers and writes reports."""
