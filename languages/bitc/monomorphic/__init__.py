"""The languages after instantiation, which have no type variables and no traits."""
