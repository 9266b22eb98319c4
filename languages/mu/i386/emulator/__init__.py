"""Runs every i386 stage: instructions as they stand, and encoded ones from their bytes."""
