"""Typed BitC in which only top-level definitions are polymorphic."""

from languages.bitc.declarations import Define, Program
from languages.bitc.expressions import Binding
from languages.bitc.typed.checker import require
from languages.bitc.typed.typed import TYPED
from nanopass import Verdicts, find, invariant

_verdicts = Verdicts()


@invariant
def locals_have_one_type(program: Program) -> None:
    """No local binding has type variables of its own."""
    for definition in _verdicts.unchecked(find(program, Define, skip=Define)):
        for binding in find(definition, Binding):
            require(not binding.variables, f"'{binding.name}' is polymorphic", binding)


MONOMORPHIC_LOCALS = TYPED.extend(
    "bitc-monomorphic-locals", "Each local variable has one type.", require=[locals_have_one_type]
)
