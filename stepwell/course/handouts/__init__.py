"""What a student is given: a handout, a starter, test programs and perhaps a grader."""
