"""The languages from SIL's surface to its internal language, one a file."""
