"""Replace a second name for an immutable variable by the first.

    (let g (fn [] i32) f)
    (do (apply g))           =>    (do (apply f))

A call through the alias is then a call of a known function, which the next pass can make direct.
"""

from languages.core.boxed import BOXED
from languages.core.forms import Declare, Function, Let, Stmt, Var
from nanopass import Pass, find, top_down


class RemoveAliases(Pass, source=BOXED):
    @top_down
    def function(self, function: Function) -> Function:
        mutable = {declaration.name for declaration in find(function, Declare)}
        self.originals: dict[str, str] = {}
        for let in find(function, Let):
            if isinstance(let.value, Var) and let.value.name not in mutable:
                self.originals[let.name] = self.originals.get(let.value.name, let.value.name)
        return self.descend(function) if self.originals else function

    @top_down
    def definition(self, s: Let) -> Stmt | list[Stmt]:
        return [] if s.name in self.originals else self.descend(s)

    @top_down
    def variable(self, e: Var) -> Var:
        return Var(self.originals[e.name]) if e.name in self.originals else e
