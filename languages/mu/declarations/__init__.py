"""The languages that Mu passes through while its declarations are checked."""
