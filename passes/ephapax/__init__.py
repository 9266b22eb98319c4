"""The Ephapax front end: from source text to Core."""
