"""A top-level function or a primitive is called by name, and is no value."""

from languages.bitc.late_forms import Builtin, Call, Global, Image, Operation, is_function
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS
from languages.bitc.typed.checker import require
from nanopass import Verdicts, find, invariant

_verdicts = Verdicts()


@invariant
def functions_are_called(image: Image) -> None:
    """A `call` names a top-level function, and a `global` names a variable."""
    functions = {each.name for each in image.definitions if is_function(each)}
    for definition in _verdicts.unchecked(image.definitions, functions):
        for call in find(definition, Call):
            require(call.function in functions, "this is no top-level function", call)
        for use in find(definition, Global):
            require(use.name not in functions, "a top-level function is no value", use)


DIRECT_CALLS = WITHOUT_SELECTIONS.extend(
    "bitc-direct-calls",
    "A top-level function or a primitive is called by name, and is no value.",
    add=[Call, Operation],
    remove=[Builtin],
    require=[functions_are_called],
)
