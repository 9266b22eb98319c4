"""The languages in which each name stands for one thing."""
