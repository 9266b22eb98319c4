"""The languages between Ephapax's parser and Core, one a file."""
