"""The interpreter of checked Mu, which shares no code with either translator."""
