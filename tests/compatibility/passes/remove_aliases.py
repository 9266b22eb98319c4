"""A user's version of `remove-aliases`, which works one statement at a time."""

from languages.core.boxed import BOXED
from languages.core.forms import Declare, Function, Let, Var
from nanopass import Pass, find, rule, top_down


class ForwardCopies(Pass, source=BOXED, target=BOXED):
    @top_down
    def function(self, function: Function):
        self.mutable = {declaration.name for declaration in find(function, Declare)}
        self.copies = {}
        return self.descend(function)

    @rule
    def let(self, statement: Let):
        if isinstance(statement.value, Var) and statement.value.name not in self.mutable:
            self.copies[statement.name] = statement.value.name
            return []
        return statement

    @rule
    def use(self, variable: Var):
        return Var(self.copies[variable.name]) if variable.name in self.copies else variable
