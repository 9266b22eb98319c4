"""SIL's front end: parsing, desugaring to the internal language, and its types."""
