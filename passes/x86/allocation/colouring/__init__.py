"""Graph colouring after Chaitin and Briggs: coalesce, simplify, then choose registers."""
