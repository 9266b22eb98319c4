"""Find out what each name stands for."""
