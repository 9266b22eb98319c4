"""The invariant that ties the checker together."""

from languages.core.checker.declarations import TypeChecker, check_declarations
from languages.core.checker.statements import FunctionChecker
from languages.core.forms import Program
from languages.core.type_of import signature_of
from nanopass import Verdicts, invariant

_verdicts = Verdicts()


@invariant
def well_typed(program: Program) -> None:
    """Names are in scope, operands have the right types, and no body runs off its end."""
    types = TypeChecker(program)
    check_declarations(program, types)
    signatures = [
        (each.name, signature_of(each), len(each.regions), each.is_closure, each.captures)
        for each in program.functions
    ]
    context = (program.word, program.exception, program.data, program.globals, tuple(signatures))
    for function in _verdicts.unchecked(program.functions, context):
        FunctionChecker(program, types).check_function(function)
