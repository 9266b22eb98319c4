"""Lambdas, parameters, applications and conditionals become the internal language."""
