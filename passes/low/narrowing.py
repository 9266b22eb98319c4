"""Which bits of an integer can be set, and which matter: the grounds for dropping extensions."""

from languages.low import forms as f
from languages.low.forms import Access, Change, Operator, Type
from nanopass import replace

EXTENDED_FROM = {Change.EXTEND8: 8, Change.EXTEND16: 16}

_UNSIGNED_LOADS = {Access.U8: 8, Access.U16: 16}
_SIGNED_LOADS = {Access.I8: 8, Access.I16: 16}
# The low bits of these operators' results depend only on the low bits of their operands.
_CARRY_UPWARDS = (Operator.ADD, Operator.SUB, Operator.MUL, Operator.AND, Operator.OR, Operator.XOR)
_DEEPEST_LOOK = 4  # keeps the work for each node constant


def is_truth_value(e: f.Expr) -> bool:
    """Whether `e` is a comparison, and so an i32 that is 0 or 1."""
    return isinstance(e, f.Binary) and e.operator.compares


def unsigned_width(e: f.Expr) -> int:
    """A number of low bits outside which `e` has none set."""
    match e:
        case f.Load():
            return _UNSIGNED_LOADS.get(e.access, 64)
        case f.Binary(Operator.AND, _, _, f.Int(_, mask)) if mask >= 0:
            return mask.bit_length()
        case f.Binary(Operator.SHR_U, type_, _, f.Int(_, count)):
            return 8 * type_.size - count
    return 1 if is_truth_value(e) else 64


def signed_width(e: f.Expr) -> int:
    """A number of low bits whose sign `e` extends."""
    if isinstance(e, f.Load) and e.access in _SIGNED_LOADS:
        return _SIGNED_LOADS[e.access]
    if isinstance(e, f.Unary) and e.change in EXTENDED_FROM:
        return EXTENDED_FROM[e.change]
    return unsigned_width(e) + 1


def low_bits(e: f.Expr, count: int, depth: int = _DEEPEST_LOOK) -> f.Expr:
    """An expression with the same `count` low bits as `e`, and fewer masks and extensions."""
    if depth == 0:
        return e
    match e:
        case f.Unary() if EXTENDED_FROM.get(e.change, 0) >= count:
            return e.operand
        case f.Binary(Operator.AND, _, left, f.Int(_, mask)) if ~mask % (1 << count) == 0:
            return left
        case f.Binary(operator, Type.I32 | Type.I64, left, right) if operator in _CARRY_UPWARDS:
            left, right = low_bits(left, count, depth - 1), low_bits(right, count, depth - 1)
            return replace(e, left=left, right=right)
    return e
