"""The rules of BitC, each checked as soon as enough is known. The folders follow the languages."""
