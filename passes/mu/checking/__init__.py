"""From Mu source text to checked Mu."""
