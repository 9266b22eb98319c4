"""The rules of Ephapax that serve both as checks and as invariants of the later languages."""
