"""Write names, types and constraints as a user would, in block syntax."""

from collections.abc import Sequence

from languages.bitc.types import (
    ALIASING,
    QUALIFIERS,
    ArrayType,
    Constraint,
    Fits,
    FunctionType,
    HasField,
    Holds,
    Type,
)

SUPPORT = "%"  # starts the name of a library unit, and of what is instantiated from one


def show_name(name: str) -> str:
    """Without the number that made it unique, or the marks of the library's own names."""
    return ".".join(word for word in name.split(".") if not word.isdigit()).removeprefix("__")


def show_type(type_: Type) -> str:
    if isinstance(type_, FunctionType):
        return f"fn({show_types(type_.params)}) -> {show_type(type_.result)}"
    if isinstance(type_, ArrayType):
        return f"{_operand(type_.element)}[{type_.length}]"
    name, arguments = type_.name, type_.arguments
    if not arguments:
        return show_name(name)
    if name == "vector":
        return f"{_operand(arguments[0])}[]"
    if name in ALIASING:
        return f"{name} {show_type(arguments[0])}"
    if name in QUALIFIERS:
        inner = show_type(arguments[0])
        is_loose = arguments[0].name in ("fn", "vector", "array")
        return f"{name} ({inner})" if is_loose else f"{name} {inner}"
    if name == "pair":
        parts = []
        while type_.name == "pair" and len(type_.arguments) == 2:
            first, type_ = type_.arguments
            parts.append(first)
        return f"({show_types([*parts, type_])})"
    return f"{show_name(name)}({show_types(arguments)})"


def _operand(type_: Type) -> str:
    return f"({show_type(type_)})" if isinstance(type_, FunctionType) else show_type(type_)


def show_types(types: Sequence[Type]) -> str:
    return ", ".join([show_type(each) for each in types])


def show_constraint(constraint: Constraint) -> str:
    if isinstance(constraint, Holds):
        return f"{show_name(constraint.trait)}({show_types(constraint.types)})"
    if isinstance(constraint, HasField):
        return f"{show_type(constraint.subject)}.{constraint.field} : {show_type(constraint.type)}"
    assert isinstance(constraint, Fits)
    return f"{'FloatLit' if '.' in constraint.literal else 'IntLit'}({show_type(constraint.type)})"
