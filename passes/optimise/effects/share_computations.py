"""Use a value that is already in a variable instead of computing or loading it again.

    (let a i64 (field (deref p) Point x))          (let a i64 (field (deref p) Point x))
    (assign (field (deref q) Point y) a)     =>    (assign (field (deref q) Point y) a)
    (let b i64 (field (deref p) Point x))          ; b is a

A load is the same until something may have written there (see `memory.py`). A call is the same if
it does no more than read, trap, throw or loop: had it not returned, we would not be here.
"""

from collections.abc import Hashable, Iterable, Sequence

from languages.core import forms as f
from languages.core.effects import WITH_EFFECTS
from languages.core.flow import Branch
from languages.core.forms import Effect
from nanopass import find, replace
from passes.optimise.effects import memory
from passes.optimise.forward import ForwardPass

MAX_PATH = 4  # steps from a pointer to a part; longer ones cost more to repeat than they save
_PATHS = (f.GlobalVar, f.Deref, f.Field, f.Element)
_UNREPEATABLE = {Effect.WRITE, Effect.ALLOCATE, Effect.PRINT}


class ShareComputations(ForwardPass, source=WITH_EFFECTS):
    def start(self) -> None:
        self.available: dict[Hashable, f.Expr] = {}
        self.copied: dict[Hashable, tuple[f.Expr, Hashable]] = {}  # where data was loaded from

    def changes(self, s: f.Stmt) -> Iterable[Hashable]:
        return [*super().changes(s), *memory.written_by(s, self.types)]

    def simple(self, s: f.Stmt) -> f.Stmt:
        if not isinstance(s, f.Let):
            return s
        value = self.in_place(s.value) if isinstance(s.value, f.Field) else s.value
        if (key := self.key(value)) is None:
            return s
        if key in self.available:
            return replace(s, value=self.available[key])
        self.facts.learn(self.available, key, f.Var(s.name))
        is_copy = isinstance(value, _PATHS) and self.layout.needs_memory(s.type)
        if is_copy and len(find(value, *_PATHS)) < MAX_PATH:
            self.facts.learn(self.copied, s.name, (value, key))
        return s if value is s.value else replace(s, value=value)

    def decide(self, s: Branch) -> Branch | Sequence[f.Stmt]:
        return replace(s, subject=self.in_place(s.subject)) if isinstance(s, f.Switch) else s

    def in_place(self, e: f.Expr) -> f.Expr:
        """Read from the original while it is unchanged, so that a large copy may go unused."""
        if isinstance(e, f.Field):
            return replace(e, subject=self.in_place(e.subject))
        if isinstance(e, f.Var) and e.name in self.copied:
            original, key = self.copied[e.name]
            return original if key == self.key(original) else e
        return e

    def key(self, e: f.Expr) -> Hashable:
        """Equal for expressions that give the same value; None for one that is never shared."""
        versions: list[Hashable] = []
        match e:
            case f.Primitive() if e.operator not in f.COMPARISONS:  # a branch makes those for free
                shape: Hashable = e.operator, *map(self.facts.key, e.operands)
            case f.Convert():
                shape = e.type, self.facts.key(e.value)
            case f.Length():
                shape = f.Length, self.facts.key(e.subject)
            case f.GlobalVar() | f.Deref() | f.Field() | f.Element():
                shape = self.path(e)
                if not isinstance(self.types.root(e), f.Atom):
                    versions = memory.read_by(e, self.types)
            case f.Call() if _UNREPEATABLE.isdisjoint(e.effects):
                shape = f.Call, e.function, *map(self.facts.key, e.arguments)
                versions = [memory.ANY_WRITE] if Effect.READ in e.effects else []
            case _:
                return None
        return shape, self.facts.code, *map(self.facts.version, versions)

    def path(self, e: f.Expr) -> Hashable:
        match e:
            case f.Field():
                return f.Field, self.path(e.subject), e.variant, e.member
            case f.Element():
                return f.Element, self.path(e.subject), self.facts.key(e.index)
            case f.Deref():
                return f.Deref, self.facts.key(e.pointer)
            case f.GlobalVar():
                return f.GlobalVar, e.name
        return self.facts.key(e)
