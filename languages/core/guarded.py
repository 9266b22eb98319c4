"""ANF whose arithmetic means the same on every machine."""

from languages.core import forms as f
from languages.core.forms import Operator
from languages.core.type_of import Types
from languages.core.types import FloatType, IntType
from languages.core.without_exceptions import WITHOUT_EXCEPTIONS
from nanopass import Verdicts, Violation, find, invariant

_PARTIAL = (Operator.DIV, Operator.REM, Operator.SHL, Operator.SHR)

_verdicts = Verdicts()


def needs_guard(e: f.Expr, types: Types) -> bool:
    if isinstance(e, f.Primitive):
        return e.operator in _PARTIAL and not e.in_range and isinstance(types.of(e), IntType)
    if isinstance(e, f.Convert) and isinstance(e.type, IntType) and not e.in_range:
        return isinstance(types.of(e.value), FloatType)
    return False


@invariant
def arithmetic_is_guarded(program: f.Program) -> None:
    """Each integer division, shift and conversion from a float is marked as in range."""
    for function in _verdicts.unchecked(program.functions):
        types = Types(program, function)
        for e in find(function, f.Primitive, f.Convert):
            if needs_guard(e, types):
                raise Violation("nothing shows that the operands are in range", e)


GUARDED = WITHOUT_EXCEPTIONS.extend(
    "guarded", "Arithmetic never traps: the tests are explicit.", require=[arithmetic_is_guarded]
)
