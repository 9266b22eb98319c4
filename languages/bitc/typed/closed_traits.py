"""The traits of the prelude whose members the compiler knows, and no instance lists."""

from collections.abc import Sequence

from languages.bitc.resolved.directory import Directory
from languages.bitc.types import FLOATS, INTEGERS, SIGNED, UNSIGNED, Type, erased

_NUMBERS = (*INTEGERS, "float", "double")

MEMBERS = {
    "IntLit": INTEGERS,
    "FloatLit": FLOATS,
    "Signed": SIGNED,
    "Unsigned": UNSIGNED,
    "__Integer": INTEGERS,
    "__Number": _NUMBERS,
    "__SignedNumber": (*SIGNED, "float", "double"),
    "__Convertible": (*_NUMBERS, "char"),
    "__Scalar": (*_NUMBERS, "char", "bool"),
}
# What each trait asks for, in words.
DEMANDS = {
    "IntLit": "an integer type",
    "FloatLit": "a float type",
    "Signed": "a signed integer type",
    "Unsigned": "an unsigned integer type",
    "RefTypes": "a boxed type, a vector or a string",
    "CopyCompat": "two types that are copy compatible",
    "__Integer": "an integer type",
    "__Number": "an integer, float or double",
    "__SignedNumber": "a signed integer, float or double",
    "__Convertible": "an integer, float, double or char",
    "__Scalar": "a number, char or bool",
    "__HasIdentity": "a scalar, a boxed type, a vector or a string",
}


def is_member(trait: str, types: Sequence[Type], directory: Directory) -> bool:
    name = types[0].name
    if trait == "CopyCompat":
        return erased(types[0]) is erased(types[-1])
    if trait == "RefTypes":
        return directory.is_reference(name)
    if trait == "__HasIdentity":
        return directory.is_reference(name) or name in (*MEMBERS["__Scalar"], "()")
    return name in MEMBERS[trait]


def implies(given: str, wanted: str) -> bool:
    """Whether every type that has the one-parameter trait `given` has `wanted`."""
    if given == wanted:
        return True
    if wanted == "__HasIdentity":
        return given == "RefTypes" or implies(given, "__Scalar")
    return given in MEMBERS and set(MEMBERS[given]) <= set(MEMBERS.get(wanted, ()))
