"""BitC with its types written out, and the checker that keeps them right."""
