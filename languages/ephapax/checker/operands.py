"""The typing rules that need no context: they look only at the types of a form's operands."""

from languages.arithmetic import round_to_single
from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.checker.calls import check_builtin
from languages.ephapax.checker.mismatches import expect, span_of_value, wrong_kind
from languages.ephapax.spelling import spell
from languages.ephapax.type_of import type_of
from nanopass import Note, Rejection

_NUMBERS = (t.IntType, t.FloatType)
_OPERANDS: dict[f.Operator, tuple[str, tuple[type[t.Type], ...]]] = {
    **dict.fromkeys(f.Operator, ("numbers", _NUMBERS)),
    **dict.fromkeys([f.Operator.EQ, f.Operator.NE], ("numbers or Bools", (*_NUMBERS, t.BoolType))),
    f.Operator.REM: ("integers", (t.IntType,)),
}


def check_operands(e: f.Expr) -> None:
    match e:
        case f.Int() if not 0 <= e.value <= e.type.maximum:
            raise Rejection(f"this number does not fit in {spell(e.type)}")
        case f.Binary():
            description, kinds = _OPERANDS[e.operator]
            if not isinstance(type_of(e.left), kinds):
                raise wrong_kind(e.left, f"'{e.operator.value}' takes {description}")
            expect(
                e.right,
                type_of(e.left),
                f"like the left operand, the right of '{e.operator.value}'",
            )
        case f.BuiltinCall():
            check_builtin(e)
        case f.If():
            expect(e.test, t.BOOL, "the test of an 'if'")
            check_branches(e.then, e.otherwise)
        case f.Logical():
            for operand in (e.left, e.right):
                expect(operand, t.BOOL, f"an operand of '{e.connective.value}'")
        case f.Not():
            expect(e.operand, t.BOOL, "the operand of '!'")
        case f.Negate() if not isinstance(type_of(e.operand), _NUMBERS):
            raise wrong_kind(e.operand, "'-' takes a number")
        case f.Project() if not isinstance(type_of(e.pair), t.PairType):
            raise wrong_kind(e.pair, "only a pair has components")
        case f.Float() if e.type is t.F32 and round_to_single(e.value) != e.value:
            raise Rejection("this number is not rounded to F32")
        case f.Pair() | f.Copy():
            t.within_limit(type_of(e))


def check_branches(first: f.Expr, second: f.Expr) -> None:
    if type_of(first) is not type_of(second):
        note = Note(f"the first has the type {spell(type_of(first))}", span_of_value(first))
        expect(second, type_of(first), "like the first branch, the second", [note])
