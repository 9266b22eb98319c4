"""The last BitC: each binding says whether it needs storage of its own."""

from languages.bitc.expressions import Binding
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.recursive_lambdas import RECURSIVE_LAMBDAS
from languages.bitc.monomorphic.storage import written_variables
from nanopass import Verdicts, Violation, find, invariant

_verdicts = Verdicts()


@invariant
def written_variables_are_mutable(image: Image) -> None:
    """A variable whose own storage is assigned or lent has a binding that is marked mutable."""
    for definition in _verdicts.unchecked(image.definitions, image.data):
        mutable = {binding.name for binding in find(definition, Binding) if binding.mutable}
        if others := written_variables(definition, directory_in(image)) - mutable:
            raise Violation(f"'{min(others)}' is written, but not mutable", definition)


DECLARED_MUTABLES = RECURSIVE_LAMBDAS.extend(
    "bitc-declared-mutables",
    "Only a binding that is marked mutable is ever written.",
    require=[written_variables_are_mutable],
)
