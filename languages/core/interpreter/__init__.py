"""One interpreter for Core and all its descendants. It reports any use of a freed region."""
