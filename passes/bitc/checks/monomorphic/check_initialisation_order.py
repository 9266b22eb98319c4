"""Check that no initialiser can reach a global that is initialised after it.

    def first = describe(1 : int32)
    def count = first + 1
    instance Describe(int32) { describe = lambda(n) count }    =>    error

`check-initialisers` follows names. A method leads to code that only instantiation finds, so this
looks once more, to make sure that no global is ever read while it is blank.
"""

from languages.bitc.declarations import Define
from languages.bitc.display import show_name
from languages.bitc.late_forms import Global, Image, MakeObject, is_function
from languages.bitc.monomorphic.tagged import TAGGED
from nanopass import Check, Rejection, find


class CheckInitialisationOrder(Check, source=TAGGED):
    def check(self, image: Image) -> None:
        ready: set[str] = set()
        for variable in (each for each in image.definitions if not is_function(each)):
            pending = _mentions(variable)
            while pending:
                name = pending.pop()
                if name in ready:
                    continue
                if not is_function(definition := image.definition_named[name]):
                    raise Rejection(
                        f"the initialiser of '{show_name(variable.name)}' needs"
                        f" '{show_name(name)}', which has no value yet",
                        variable.span,
                    )
                ready.add(name)
                pending += _mentions(definition)
            ready.add(variable.name)


def _mentions(definition: Define) -> list[str]:
    methods = [name for each in find(definition, MakeObject) for name in each.methods]
    return [*methods, *(use.name for use in find(definition, Global))]
