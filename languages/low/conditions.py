"""Turning tests round."""

from languages.low import forms as f
from languages.low.forms import Operator as Op

_PAIRS = [(Op.EQ, Op.NE), (Op.LT, Op.GE), (Op.GT, Op.LE), (Op.LT_U, Op.GE_U), (Op.GT_U, Op.LE_U)]
_OPPOSITE = {**dict(_PAIRS), **{second: first for first, second in _PAIRS}}


def opposite(test: f.Expr) -> f.Expr:
    """An expression that is 1 where `test` is 0, and 0 elsewhere."""
    if has_opposite(test):
        assert isinstance(test, f.Binary)
        return f.Binary(_OPPOSITE[test.operator], test.type, test.left, test.right)
    return f.Binary(Op.EQ, f.Type.I32, test, f.Int(f.Type.I32, 0))


def has_opposite(test: f.Expr) -> bool:
    """An order between floats has none: with a NaN, `a < b` and `a >= b` are both false."""
    if not isinstance(test, f.Binary) or test.operator not in _OPPOSITE:
        return False
    return test.operator in (Op.EQ, Op.NE) or not test.type.is_float
