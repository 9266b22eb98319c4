"""ANF in which variables are private to their function, so that they can live in registers."""

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.tail_calls import WITH_TAIL_CALLS
from languages.core.type_of import Types
from nanopass import Node, Verdicts, Violation, contains, find, invariant

_verdicts = Verdicts()


def shared_variables(program: f.Program, function: f.Function) -> dict[str, Node]:
    """The variables whose address is taken, and the mutable ones that a closure captures."""
    if not contains(function, f.AddressOf, f.SliceOf, f.Lambda):
        return {}
    types = Types(program, function)
    shared: dict[str, Node] = {}
    for user in find(function, f.AddressOf, f.SliceOf, f.Lambda):
        if isinstance(user, f.AddressOf | f.SliceOf):
            if isinstance(root := types.root(user.place), f.Var):
                shared[root.name] = user
        elif isinstance(user, f.Lambda):
            shared |= {name: user for name in captures_of(user) if name in types.mutable}
    return shared


@invariant
def private_variables(program: f.Program) -> None:
    """No variable has its address taken, and closures capture only immutable ones."""
    for function in _verdicts.unchecked(program.functions):
        for name, user in shared_variables(program, function).items():
            raise Violation(f"'{name}' is shared, so it must live in a cell", user)


BOXED = WITH_TAIL_CALLS.extend(
    "boxed", "Shared variables live in cells.", require=[private_variables]
)
