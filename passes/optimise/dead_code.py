"""Find the statements that matter, starting from those with effects, and drop the others."""

from collections.abc import Callable, Sequence

from languages.core import forms as f
from languages.core.flow import (
    Code,
    bodies_of,
    expressions_of,
    statements_in,
    ungrouped,
    with_bodies,
)
from languages.core.jumps import tidy
from languages.core.type_of import Types
from nanopass import Node, find, replace

_USERS: tuple[type[Node], ...] = (f.Var, f.Lambda)
_SHORT = 64  # elements of a vector that is no likelier to exhaust memory than a cell is


def without_dead_code(
    function: f.Function, types: Types, is_optional: Callable[[f.Expr], bool]
) -> f.Function:
    """`is_optional` says which expressions need not be evaluated if their value is unused."""
    marks = _Marks(types, is_optional)
    marks.add_code(function)
    marks.finish()
    return replace(function, body=tidy(marks.sweep(function.body)))


class _Marks:
    """A variable matters once a statement that matters reads it, so a lone counter does not.

    Nor does new memory that is only written to: nothing else can point to it.
    """

    def __init__(self, types: Types, is_optional: Callable[[f.Expr], bool]) -> None:
        self.types, self.is_optional = types, is_optional
        self.needed: set[str] = set()
        self.new: set[str] = set()  # the variables that are bound to allocations
        self.pending: list[f.Expr] = []
        self.waiting: dict[str, list[f.Expr]] = {}  # what each variable's values are made from

    def add_code(self, code: Code) -> None:
        for s in statements_in(code.body):
            for part in ungrouped(s):
                if isinstance(part, f.Let) and isinstance(part.value, (f.New, f.NewVector)):
                    self.new.add(part.name)
                name = self.only_sets(part)
                if name is None or name in self.needed:  # a lambda's turn comes after its captures'
                    self.pending += expressions_of(part)
                elif name:
                    self.waiting.setdefault(name, []).extend(expressions_of(part))

    def only_sets(self, s: f.Stmt) -> str | None:
        """The variable that is the statement's sole purpose; "" if it has none, None if more."""
        if isinstance(s, (f.Let, f.Do)) and (self.is_optional(s.value) or _is_short(s.value)):
            return s.name if isinstance(s, f.Let) else ""
        if isinstance(s, f.Assign):
            match self.types.root(s.place):
                case f.Var(name):
                    return name
                case f.Deref(f.Var(name)) | f.Element(f.Var(name)) if name in self.new:
                    return name
        return s.name if isinstance(s, f.Declare) else None

    def finish(self) -> None:
        while self.pending:
            batch, self.pending = self.pending, []
            for e in find(batch, *_USERS, skip=f.Lambda):
                if isinstance(e, f.Lambda):
                    self.add_code(e)
                elif isinstance(e, f.Var):
                    self.needed.add(e.name)
                    self.pending += self.waiting.pop(e.name, ())

    def sweep(self, body: Sequence[f.Stmt]) -> list[f.Stmt]:
        output: list[f.Stmt] = []
        for s in body:
            if isinstance(s, f.LetRec):
                bindings = self.sweep(s.bindings)
                output += [replace(s, bindings=bindings)] if bindings else []
            elif inner := bodies_of(s):
                output.append(with_bodies(s, [self.sweep(each) for each in inner]))
            elif (name := self.only_sets(s)) is None or name in self.needed:
                if isinstance(s, f.Let) and isinstance(e := s.value, f.Lambda):
                    s = replace(s, value=replace(e, body=tidy(self.sweep(e.body))))
                output.append(s)
        return output


def _is_short(e: f.Expr) -> bool:
    return isinstance(e, f.NewVector) and isinstance(e.length, f.Int) and e.length.value <= _SHORT
