"""Values as an optimiser knows them, and the code that it leaves for run time.

A symbolic value is a pair that has not been built, or an expression that has no effect and is cheap
to repeat: a constant, a local, or a short path from one.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from languages.sil import forms as f
from languages.sil.lowered.forms import Bind, Binding, CodeOf, Local
from languages.sil.lowered.functions import is_constant
from languages.sil.stages.paired import LARGEST_SPELT_OUT
from nanopass import NameSupply
from passes.sil.fingerprints import fingerprint

# Past these sizes a value gets a name at once, since each branch or use would repeat its code.
_MOST_UNBUILT_PAIRS = 16
_LONGEST_PATH = 8


@dataclass(eq=False)
class Unbuilt:
    left: "Symbolic"
    right: "Symbolic"
    pairs: int  # at most so many must be built to get it


Symbolic = f.Expr | Unbuilt


def is_zero(value: Symbolic) -> bool | None:
    """None if only running the program can tell."""
    if isinstance(value, f.Natural | f.String):
        return not (value.value if isinstance(value, f.Natural) else value.text)
    if isinstance(value, f.Zero | f.Pair | Unbuilt | CodeOf):
        return isinstance(value, f.Zero)
    return None


class Residue:
    """The work that one function still has to do at run time, in order."""

    def __init__(self, names: NameSupply) -> None:
        self._names = names
        self._bindings: list[Binding] = []
        self._built: dict[Unbuilt, f.Expr] = {}
        self._fetched: dict[Hashable, Symbolic] = {}

    def emit(self, e: f.Expr, hint: str = "value") -> Local:
        self._bindings.append(Binding(self._names.fresh(hint), e))
        return Local(self._bindings[-1].name)

    def pair(self, left: Symbolic, right: Symbolic) -> Unbuilt:
        pairs = 1 + sum(half.pairs for half in (left, right) if isinstance(half, Unbuilt))
        pair = Unbuilt(left, right, pairs)
        if pairs > _MOST_UNBUILT_PAIRS:
            self._built[pair] = self.emit(f.Pair(self.build(left), self.build(right)), "pair")
            pair.pairs = 0
        return pair

    def half(self, side: type[f.Left | f.Right], value: Symbolic) -> Symbolic:
        if isinstance(value, Unbuilt | f.Pair):
            return value.left if side is f.Left else value.right
        if isinstance(value, f.Zero | CodeOf):
            return f.Zero()
        if isinstance(value, f.Natural) and value.value - 1 > LARGEST_SPELT_OUT:
            return f.Natural(value.value - 1) if side is f.Left else f.Zero()
        root, length = value, 1
        while isinstance(root, f.Left | f.Right):
            root, length = root.operand, length + 1
        path = side(value)
        if length < _LONGEST_PATH:
            return path
        return self.fetch_once(fingerprint(path), lambda: self.emit(path))

    def fetch_once(self, key: Hashable, fetch: Callable[[], Symbolic]) -> Symbolic:
        """Paths to n parameters start alike. Each on its own, they would take n² steps."""
        if key not in self._fetched:
            self._fetched[key] = fetch()
        return self._fetched[key]

    def build(self, value: Symbolic) -> f.Expr:
        """An expression for the value. A pair is built here, where it is first needed."""
        if not isinstance(value, Unbuilt):
            return value
        if value not in self._built:
            pair = f.Pair(self.build(value.left), self.build(value.right))
            self._built[value] = pair if is_constant(pair) else self.emit(pair, "pair")
        return self._built[value]

    def block(self, work: Callable[[], Symbolic]) -> f.Expr:
        """The code for a body or a branch. What it builds is not there for the code after it."""
        outer, self._bindings = self._bindings, []
        built_before, fetched_before = len(self._built), len(self._fetched)
        result = self.build(work())
        bindings, self._bindings = self._bindings, outer
        while len(self._built) > built_before:
            self._built.popitem()
        while len(self._fetched) > fetched_before:
            self._fetched.popitem()
        if bindings and isinstance(result, Local) and result.name == bindings[-1].name:
            result = bindings.pop().value  # so that a last call is a tail call
        return Bind(bindings, result) if bindings else result
