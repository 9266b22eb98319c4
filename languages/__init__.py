"""The languages, one a file, with their type checkers and interpreters beside them."""
