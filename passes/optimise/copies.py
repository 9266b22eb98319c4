"""What a forward walk knows about variables: which atom each equals, and how it was computed."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from languages.core import forms as f
from languages.core.type_of import Types
from languages.core.types import ArrayType
from nanopass import replace
from nanopass.nodes import N
from nanopass.text.printer import to_key
from passes.optimise.facts import Facts

MAX_REPEATED_TEXT = 40
_VARIABLE = f.Var.form.bit


class Copies(Facts):
    def __init__(self, mutable: set[str]) -> None:
        super().__init__()
        self.mutable = mutable
        self.code = 0  # counts lambdas, whose bodies cannot use all that is known outside them
        self.loops = 0
        # For a copy of a mutable variable: that variable, its key then, and the loops around.
        self.snapshots: dict[str, tuple[f.Var, Hashable, int]] = {}
        self.equal: dict[Hashable, f.Expr] = {}
        self.definitions: dict[str, tuple[f.Expr, list[Hashable]]] = {}

    @contextmanager
    def closure(self) -> Iterator[None]:
        mark = len(self.history)
        self.code += 1
        yield
        self.code -= 1
        del self.history[mark:]  # making a closure does not run it

    def key(self, e: f.Expr) -> Hashable:
        """Atoms with equal keys have equal values."""
        if isinstance(e, f.Var):
            if e.name in self.mutable:
                return e.name, self.version(e.name), self.code
            return self.snapshots[e.name][1] if e.name in self.snapshots else e.name
        if isinstance(e, f.Float):
            return e.type, e.value.hex()
        if isinstance(e, f.Int):
            return e.type, e.value
        return (to_key(e),)

    def is_fixed(self, e: f.Expr) -> bool:
        """Whether it is an atom that never changes, and is short enough to repeat."""
        if isinstance(e, f.Var):
            return e.name not in self.mutable
        if isinstance(e, f.Static):
            parts = [e.value, *e.value.children()]
            return len(parts) < 8 and not any(isinstance(p, f.Static | f.String) for p in parts)
        if isinstance(e, f.String):
            return len(e.text) <= MAX_REPEATED_TEXT
        return isinstance(e, f.Atom)

    def absorb(self, s: f.Stmt) -> bool:
        """Learn from a statement that has just run. True if it is not needed any more."""
        if isinstance(s, f.Let):
            if self.is_fixed(s.value):
                self.equal[s.name] = s.value
                return True
            if isinstance(s.value, f.Var):
                self.snapshots[s.name] = s.value, self.key(s.value), self.loops
            elif not isinstance(s.value, f.Lambda):
                self.definitions[s.name] = s.value, self.mutable_operands(s.value)
        elif isinstance(s, f.Declare):
            self.change([s.name])
        elif isinstance(s, f.Assign) and isinstance(s.place, f.Var) and self.is_fixed(s.value):
            self.learn(self.equal, self.key(s.place), s.value)
        match s:
            case f.Assign(f.Var(target), f.Var(source)):
                return target == source
        return isinstance(s, f.Do) and isinstance(s.value, f.Atom)

    def definition(self, e: f.Expr) -> f.Expr:
        """What a variable was bound to, unless its operands have changed; or else `e` itself."""
        found = self.definitions.get(e.name) if isinstance(e, f.Var) else None
        if found is None or (found[1] and found[1] != self.mutable_operands(found[0])):
            return e
        return found[0]

    def mutable_operands(self, e: f.Expr) -> list[Hashable]:
        return [self.key(v) for v in e.children() if type(v) is f.Var and v.name in self.mutable]

    def substitute(self, node: N) -> N:
        """Replace each variable inside `node` by the atom that it is known to equal."""
        return node.map_children(self.operand) if node.form_bits & _VARIABLE else node

    def operand(self, e: f.Expr) -> f.Expr:
        if type(e) is not f.Var:
            return self.substitute(e)
        if known := self.equal.get(self.key(e)):
            return known
        if e.name in self.snapshots:
            # An inner loop keeps the copy: being immutable, it lets more be moved out.
            original, key, loops = self.snapshots[e.name]
            if loops == self.loops and key == self.key(original):
                return original
        return e

    def in_place(self, place: f.Expr, types: Types) -> f.Expr:
        """Like `substitute`, for what is assigned: the variable that changes stays."""
        if isinstance(place, f.Var):
            return place
        if isinstance(place, f.Field):
            return replace(place, subject=self.in_place(place.subject, types))
        if isinstance(place, f.Element) and isinstance(types.of(place.subject), ArrayType):
            subject = self.in_place(place.subject, types)
            return replace(place, subject=subject, index=self.operand(place.index))
        return self.substitute(place)
