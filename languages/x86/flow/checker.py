"""The type checker for flow graphs. Low's own checks the statements and expressions in them."""

from collections.abc import Collection, Mapping

from languages.low import forms as low
from languages.low.checker import FunctionChecker
from languages.low.declarations import check_data, check_distinct, check_integer
from languages.low.forms import Type
from languages.low.runtime_interface import STACK_OVERFLOW, Signature, signature_of
from languages.x86.flow import forms as f
from languages.x86.graphs import check_graph
from nanopass import Verdicts, Violation, invariant

_functions = Verdicts()


@invariant
def closed_and_well_typed(program: f.Program) -> None:
    """Every name and label is declared, once; operands have the right types, with words of 64
    bits; and nothing jumps to a function's first block."""
    check_distinct(program.functions)
    signatures = {each.name: signature_of(each) for each in program.functions}
    for name, result in [(program.entry, Type.I32), (STACK_OVERFLOW, None)]:
        if signatures.get(name) != Signature((), result):
            raise Violation(f"the function '{name}' is missing, or has the wrong signature")
    check_distinct(program.data)
    statics = {data.name for data in program.data}
    for data in program.data:
        check_data(data, Type.I64, signatures, statics)
    for function in _functions.unchecked(program.functions, (signatures, statics)):
        _check_function(function, signatures, statics)


def _check_function(
    function: f.Function, signatures: Mapping[str, Signature], statics: Collection[str]
) -> None:
    check_graph(function.graph, len(function.blocks), function)
    heading = low.Function(
        function.name,
        function.params,
        function.result,
        [low.Unreachable()],
        function.locals,
        function.slots,
    )
    checker = FunctionChecker(heading, Type.I64, signatures, statics)
    checker.check()
    for block in function.blocks:
        for part in block.children():
            _check_part(part, checker)


def _check_part(part: object, checker: FunctionChecker) -> None:
    match part:
        case f.Branch():
            checker.expect(part.test, Type.I32)
        case f.Choose():
            type_ = checker.variable(part.name, part)
            if type_.is_float:
                raise Violation("only integers can be chosen", part)
            checker.expect(part.test, Type.I32)
            checker.expect(part.then, type_)
            checker.expect(part.otherwise, type_)
        case f.HighProduct():
            for operand in (low.Var(part.name), part.left, part.right):
                checker.expect(operand, Type.I64)
        case low.Stmt():
            checker.statement(part)
        case f.Table():
            checker.expect(part.index, Type.I64)
            if not part.targets:
                raise Violation("a table needs a target", part)
        case f.Switch():
            checker.expect(part.subject, part.type)
            for case in part.cases:
                check_integer(case.key, part.type, part)
            if len({case.key for case in part.cases}) != len(part.cases):
                raise Violation("a key is listed twice", part)
