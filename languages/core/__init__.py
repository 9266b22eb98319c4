"""Core: the typed, monomorphic language where four front ends meet, and its descendants."""
