"""See an address as `base + index * scale + offset`, which one memory operand can compute."""

from dataclasses import dataclass

from languages.low import forms as low
from languages.low.forms import Operator, Type
from languages.x86.encodable import SYMBOLIC_OFFSET_LIMIT

SCALES = (1, 2, 4, 8)
_LARGEST_OFFSET = SYMBOLIC_OFFSET_LIMIT - 1024  # the pieces of a copy add a little more
_MOST_DEPTH = 4  # deeper sums gain nothing, and looking at them again and again would be quadratic


@dataclass(slots=True)
class Address:
    base: low.Expr | None
    index: low.Expr | None
    scale: int
    offset: int


def analyse(e: low.Expr, offset: int) -> Address:
    terms: list[tuple[low.Expr, int]] = []
    total = offset + _gather(e, 1, terms, _MOST_DEPTH)
    if abs(total) > _LARGEST_OFFSET or not terms:
        if offset > _LARGEST_OFFSET:
            return Address(e, low.Int(Type.I64, offset), 1, 0)
        return Address(e, None, 1, offset)
    # Static data and slots can be the base only, and just one term can be scaled for free.
    terms.sort(key=lambda term: (term[1] != 1, not _is_symbolic(term[0]), term[1] in SCALES))
    *others, (index, factor) = terms
    if not others and factor == 1:
        return Address(index, None, 1, total)
    scale = max(each for each in SCALES if factor % each == 0)
    base = None
    for term in others:
        scaled = _times(*term)
        base = scaled if base is None else low.Binary(Operator.ADD, Type.I64, base, scaled)
    return Address(base, _times(index, factor // scale), scale, total)


def suits_lea(e: low.Binary) -> bool:
    """Whether `lea` does more for this sum than `add` would."""
    for term in (e.left, e.right):
        match term:
            case (
                low.Binary(Operator.MUL, _, _, low.Int(_, 2 | 4 | 8))
                | low.Binary(Operator.SHL, _, _, low.Int(_, 1 | 2 | 3))
                | low.SlotAddress()
            ):
                return analyse(e, 0).base is not e
    return False


def _gather(e: low.Expr, factor: int, terms: list[tuple[low.Expr, int]], depth: int) -> int:
    """Add the variable parts of `e * factor` to `terms`, and return its constant part."""
    if isinstance(e, low.Int):
        return e.value * factor
    if isinstance(e, low.Binary) and depth:
        constant = e.right.value if isinstance(e.right, low.Int) else None
        if e.operator is Operator.ADD and (factor == 1 or constant is not None):
            return sum(_gather(part, factor, terms, depth - 1) for part in (e.left, e.right))
        if e.operator is Operator.SUB and constant is not None:
            return _gather(e.left, factor, terms, depth - 1) - constant * factor
        if e.operator is Operator.MUL and constant and 0 < constant * factor < 1 << 31:
            return _gather(e.left, factor * constant, terms, depth - 1)
        if e.operator is Operator.SHL and constant and 0 < constant < 31 - factor.bit_length():
            return _gather(e.left, factor << constant, terms, depth - 1)
    terms.append((e, factor))
    return 0


def _is_symbolic(e: low.Expr) -> bool:
    return isinstance(e, low.StaticAddress | low.SlotAddress)


def _times(e: low.Expr, factor: int) -> low.Expr:
    return e if factor == 1 else low.Binary(Operator.MUL, Type.I64, e, low.Int(Type.I64, factor))
