"""Mu: a safe language in which nearly every statement is one x86 instruction."""
