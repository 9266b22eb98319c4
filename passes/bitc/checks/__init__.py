"""The rules of BitC that need no type inference, and those that follow it."""
