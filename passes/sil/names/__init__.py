"""The rules for names. Definitions move to the top, and stay shared."""
