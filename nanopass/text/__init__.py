"""The text form and the JSON form of programs, both derived from the declared forms."""
