"""SIL as first-order functions, whose environment is a parameter like any other."""

from collections.abc import Sequence

from languages.sil.forms import (
    Abort,
    Definition,
    Env,
    Expr,
    If,
    Left,
    Program,
    Right,
    Trace,
    Use,
    WithEnv,
)
from languages.sil.lowered.forms import Bind, Binding, Call, CodeOf, Function, Local, Run
from languages.sil.lowered.named_code import NAMED_CODE, code_is_defined
from languages.sil.stages.resolved import definitions_come_first
from nanopass import Node, Violation, contains, find, invariant, unique_names, well_scoped


def functions_of(program: Program) -> dict[str, Function]:
    return {each.name: each for each in program.definitions if isinstance(each, Function)}


def functions_named_in(tree: Node | Sequence[Node]) -> list[str]:
    """A name for each call, and for each mention of a function as code."""
    return [call.function for call in find(tree, Call)] + [code.name for code in find(tree, CodeOf)]


def is_simple(e: Expr) -> bool:
    """Whether `e` only builds pairs and takes them apart, so that it may be dropped or repeated."""
    return not contains(e, Call, Run, WithEnv, Trace, Abort, If, Bind)


def is_constant(e: Expr) -> bool:
    return is_simple(e) and not contains(e, Local, Left, Right)


@invariant
def calls_match_functions(program: Program) -> None:
    """A call has an argument for each parameter, and `code` names a function of one parameter."""
    arities = {name: len(function.params) for name, function in functions_of(program).items()}
    for call in find(program, Call):
        if arities.get(call.function) != len(call.arguments):
            raise Violation(f"no function '{call.function}' takes these arguments", call)
    for code in find(program, CodeOf):
        if arities.get(code.name) != 1:
            raise Violation(f"no function '{code.name}' takes just an environment", code)


FUNCTIONS = NAMED_CODE.extend(
    "sil-functions",
    "Functions, with parameters and local names, in place of definitions and `env`.",
    add=[Function, Call, Local, Run, Bind, Binding],
    remove=[Definition, Use, Env],
    narrow={(Program, "main"): Call},
    waive=[definitions_come_first, code_is_defined],
    require=[calls_match_functions, well_scoped(), unique_names(Function)],
)
