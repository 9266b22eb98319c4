"""One interpreter for every Ephapax language. It shares nothing with Core's."""
