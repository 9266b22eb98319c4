"""The languages between SIL's internal language and Core."""
