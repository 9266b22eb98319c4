"""The side of grading that runs a submission, in a child process."""
