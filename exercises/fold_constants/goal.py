"""Nothing is left to fold."""

from languages.core import forms as f
from languages.core.arithmetic import convert
from languages.core.types import IntType
from nanopass import Node, Trap, find

Literal = f.Int | f.Float | f.Bool


def objection(_: f.Program, after: f.Program) -> str | None:
    for function in after.functions:
        values = {s.name: s.value for s in find(function, f.Let)}
        for part in find(function, Node):
            operands = [_known(operand, values) for operand in _operands(part)]
            if operands and all(operands) and not _traps(part, operands[-1]):
                return f"this is left to fold: {part!r:.100}"
    return None


def _operands(part: Node) -> list[f.Expr]:
    match part:
        case f.Primitive():
            return list(part.operands)
        case f.Convert(value=operand) | f.If(test=operand) | f.Switch(subject=operand):
            return [operand]
    return []


def _known(e: f.Expr, values: dict[str, f.Expr]) -> Literal | None:
    while isinstance(e, f.Var) and e.name in values:
        e = values[e.name]
    return e if isinstance(e, Literal) else None


def _traps(part: Node, last: Literal | None) -> bool:
    match part, last:
        case f.Primitive(f.Operator.DIV | f.Operator.REM), f.Int(value=0):
            return True
        case f.Convert(IntType() as type_), f.Float(value=value):
            try:
                convert(type_, value)
            except Trap:
                return True
    return False
