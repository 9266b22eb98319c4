"""Run-time values. Each carries its type, so that programs can run before they are annotated."""

import math
from dataclasses import dataclass

from languages.ephapax.builtins import Builtin
from languages.ephapax.forms import Expr, Side
from nanopass import Stuck


class Long(int):
    """An I64. A plain `int` is an I32."""


class Single(float):
    """An F32. A plain `float` is an F64."""


@dataclass(slots=True)
class PairValue:
    first: "Value"
    second: "Value"


@dataclass(slots=True)
class SumValue:
    side: Side
    value: "Value"


@dataclass(slots=True)
class Frame:
    """The variables of one call. Names are unique, so nothing in it is ever overwritten."""

    variables: dict[str, "Value"]
    outer: "Frame | None" = None

    def look_up(self, name: str) -> "Value":
        frame: Frame | None = self
        while frame:
            if name in frame.variables:
                return frame.variables[name]
            frame = frame.outer
        raise Stuck(f"'{name}' has no value")


@dataclass(slots=True)
class Closure:
    """A lambda or a top-level function, perhaps with some of its arguments."""

    params: list[str]
    body: Expr
    frame: Frame
    arguments: tuple["Value", ...] = ()


# None is the unit, and bytes are a string. A borrow is the value that it borrows.
Value = None | bool | int | float | bytes | PairValue | SumValue | Closure | Builtin


def show(value: Value) -> str:
    match value:
        case None:
            return "()"
        case bool():
            return "true" if value else "false"
        case int():
            return str(int(value))
        case float():
            return _hexadecimal(value)
        case PairValue(first, second):
            return f"({show(first)}, {show(second)})"
        case SumValue(side, inner):
            return f"{side.value}({show(inner)})"
        case Closure():
            return "<fn>"
    raise Stuck("this value cannot be printed")


def _hexadecimal(value: float) -> str:
    """As C's `%a` prints it. Python keeps the zeros at the end of the fraction; C does not."""
    if not math.isfinite(value):
        return str(value)
    digits, exponent = value.hex().split("p")
    return f"{digits.rstrip('0').rstrip('.')}p{exponent}"
