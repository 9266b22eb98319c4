"""The checks that need to know what each name stands for."""
