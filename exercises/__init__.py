"""The course: one folder for each exercise. docs/teaching.md says what a folder holds."""
