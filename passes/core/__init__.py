"""From Core to ANF with effects, and on to closures and exceptions made explicit."""
