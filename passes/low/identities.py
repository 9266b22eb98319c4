"""Build an integer operation in its simplest form, given operands that are in theirs.

In that form a constant operand is on the right, and an added constant is outermost, where it can
merge with others or become the offset of a load.
"""

from languages.low import arithmetic
from languages.low import forms as f
from languages.low.conditions import has_opposite, opposite
from languages.low.forms import Operator as Op
from languages.low.forms import Type
from nanopass import Stuck
from passes.low.narrowing import is_truth_value, low_bits, unsigned_width

_MIRRORED = {
    **{op: op for op in (Op.ADD, Op.MUL, Op.AND, Op.OR, Op.XOR, Op.EQ, Op.NE)},
    Op.LT: Op.GT,
    Op.GT: Op.LT,
    Op.LE: Op.GE,
    Op.GE: Op.LE,
    Op.LT_U: Op.GT_U,
    Op.GT_U: Op.LT_U,
    Op.LE_U: Op.GE_U,
    Op.GE_U: Op.LE_U,
}
_NEUTRAL = {
    **dict.fromkeys([Op.ADD, Op.SUB, Op.OR, Op.XOR, Op.SHL, Op.SHR, Op.SHR_U], 0),
    Op.MUL: 1,
    Op.DIV: 1,
    Op.DIV_U: 1,
    Op.AND: -1,
}
_ABSORBING = {Op.MUL: 0, Op.AND: 0, Op.OR: -1}
_ASSOCIATIVE = (Op.ADD, Op.MUL, Op.AND, Op.OR, Op.XOR)


def simplest(e: f.Binary) -> f.Expr:
    """`e` itself if nothing applies."""
    op, type_, left, right = e.operator, e.type, e.left, e.right
    if isinstance(right, f.Int):
        if not isinstance(left, f.Int):
            return _with_constant(op, type_, left, right.value) or e
        try:
            value = arithmetic.binary(op, type_)(left.value, right.value)
        except Stuck:  # undefined, so a guard keeps it from running
            return e
        return f.Int(Type.I32 if op.compares else type_, value)
    if isinstance(left, f.Int) and op in _MIRRORED:
        return build(_MIRRORED[op], type_, right, left.value)
    if op is Op.ADD or op is Op.SUB:
        (left, first), (right, second) = split_constant(left), split_constant(right)
        if first or second:
            total = first + second if op is Op.ADD else first - second
            return build(Op.ADD, type_, f.Binary(op, type_, left, right), total)
    return e


def build(op: Op, type_: Type, left: f.Expr, constant: int) -> f.Expr:
    return simplest(f.Binary(op, type_, left, f.Int(type_, arithmetic.wrap(constant, type_))))


def split_constant(e: f.Expr) -> tuple[f.Expr, int]:
    """`e` as something plus a constant."""
    if isinstance(e, f.Binary) and e.operator is Op.ADD and isinstance(e.right, f.Int):
        return e.left, e.right.value
    return e, 0


def _is_power_of_two(value: int) -> bool:
    return value > 0 and value.bit_count() == 1


def _with_constant(op: Op, type_: Type, left: f.Expr, constant: int) -> f.Expr | None:
    if _NEUTRAL.get(op) == constant:
        return left
    if _ABSORBING.get(op) == constant:
        return f.Int(type_, constant)
    if op is Op.SUB:
        return build(Op.ADD, type_, left, -constant)
    if isinstance(left, f.Binary) and isinstance(left.right, f.Int):
        merged = _with_two_constants(op, left, left.right.value, constant)
        if merged:
            return merged
    if op is Op.EQ or op is Op.NE:
        return _equality(op, left, constant)
    if op is Op.AND and constant > 0 and _is_power_of_two(constant + 1):
        return _mask(type_, left, constant)
    if _is_power_of_two(constant):
        return _with_power_of_two(op, type_, left, constant)
    return None


def _with_two_constants(op: Op, left: f.Binary, first: int, second: int) -> f.Expr | None:
    """`(x inner first) op second`."""
    inner, type_, x = left.operator, left.type, left.left
    width = 8 * type_.size
    if inner is op and op in _ASSOCIATIVE:
        return build(op, type_, x, arithmetic.binary(op, type_)(first, second))
    if inner is Op.ADD and (op is Op.MUL or (op is Op.SHL and 0 <= second < width)):
        scaled = arithmetic.binary(op, type_)(first, second)
        return build(Op.ADD, type_, build(op, type_, x, second), scaled)
    is_shift = inner is op and op in (Op.SHL, Op.SHR, Op.SHR_U)
    if is_shift and min(first, second) >= 0 and first + second < width:
        return build(op, type_, x, first + second)
    if op is Op.EQ or op is Op.NE:
        if inner is Op.ADD:
            return build(op, type_, x, second - first)
        if inner is Op.REM and second == 0 and _is_power_of_two(first):
            return build(op, type_, build(Op.AND, type_, x, first - 1), 0)
    return None


def _equality(op: Op, left: f.Expr, constant: int) -> f.Expr | None:
    if constant not in (0, 1) or not is_truth_value(left):
        return None
    if (op is Op.EQ) == (constant == 1):
        return left
    return opposite(left) if has_opposite(left) else None


def _mask(type_: Type, left: f.Expr, mask: int) -> f.Expr | None:
    if unsigned_width(left) <= mask.bit_length():
        return left
    bare = low_bits(left, mask.bit_length())
    return None if bare is left else f.Binary(Op.AND, type_, bare, f.Int(type_, mask))


def _with_power_of_two(op: Op, type_: Type, left: f.Expr, power: int) -> f.Expr | None:
    """Signed division rounds towards zero and so is no shift; it is left to the back ends."""
    if op is Op.MUL:
        return build(Op.SHL, type_, left, power.bit_length() - 1)
    if op is Op.DIV_U:
        return build(Op.SHR_U, type_, left, power.bit_length() - 1)
    if op is Op.REM_U:
        return build(Op.AND, type_, left, power - 1)
    return None
