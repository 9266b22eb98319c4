"""The checks that need the program after instantiation."""
