"""Types in the user's own syntax, for messages."""

from languages.ephapax import types as t
from languages.wording import shortened


def spell(type_: t.Type) -> str:
    return shortened(_arrow(type_))


def _arrow(type_: t.Type) -> str:
    if isinstance(type_, t.FunctionType) and not type_.one_shot:
        return f"{_sum(type_.param)} -> {_arrow(type_.result)}"
    return _sum(type_)


def _sum(type_: t.Type) -> str:
    if isinstance(type_, t.SumType):
        return f"{_sum(type_.left)} + {_atom(type_.right)}"
    return _atom(type_)


def _atom(type_: t.Type) -> str:
    match type_:
        case t.IntType() | t.FloatType():
            return type_.kind.name
        case t.BoolType():
            return "Bool"
        case t.StringType(region):
            return f"String@{region}"
        case t.BorrowType(target):
            return f"&{_atom(target)}"
        case t.PairType(first, second):
            return f"({_arrow(first)}, {_arrow(second)})"
        case t.FunctionType(param, result, one_shot=True):
            return f"one-shot ({_sum(param)} -> {_arrow(result)})"
        case t.FunctionType() | t.SumType():
            return f"({_arrow(type_)})"
    return "()"
