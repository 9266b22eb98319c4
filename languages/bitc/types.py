"""BitC's types and constraints. Both are interned: equal ones are the same object.

Every type is a name applied to arguments. `mutable`, `const`, `boxed`, `vector`, `ByRef` and the
like are such names too; they are reserved words, so no declared type can be mistaken for one.
"""

from collections.abc import Mapping, Sequence
from enum import Enum
from functools import cache, cached_property
from typing import TYPE_CHECKING, TypeVar, overload

from nanopass import Node, Text, find, node

N = TypeVar("N", bound=Node)

MAX_TYPE_SIZE = 10_000  # names in one type, written out in full


class Type(Node, interned=True):
    if TYPE_CHECKING:  # each form has these, as fields or as constants

        @property
        def name(self) -> str: ...
        @property
        def arguments(self) -> Sequence["Type"]: ...

    @cached_property
    def size(self) -> int:
        return 1 + sum([argument.size for argument in self.arguments])

    @cached_property
    def head(self) -> tuple[str, int]:
        """Two types with the same head differ only in their arguments."""
        return self.name, self.length if isinstance(self, ArrayType) else len(self.arguments)


@node
class Unstated(Type):
    """Stands where the user wrote no type, until inference supplies one."""

    name = "_"
    arguments = ()


@node(tag="unit")
class UnitType(Type):
    name = "()"
    arguments = ()


@node(bare=True)
class TypeName(Type):
    name: str
    arguments = ()


@node(tag="tvar")
class TypeVariable(Type):
    name: str  # with its quote
    arguments = ()


@node(tag="type")
class Applied(Type):
    name: str
    arguments: Sequence[Type]


@node(tag="fn")
class FunctionType(Type):
    params: Sequence[Type]
    result: Type
    name = "fn"

    @property
    def arguments(self) -> Sequence[Type]:
        return (*self.params, self.result)


@node(tag="array")
class ArrayType(Type):
    element: Type
    length: int
    name = "array"

    @property
    def arguments(self) -> Sequence[Type]:
        return (self.element,)


class Constraint(Node, interned=True):
    pass


@node
class Holds(Constraint):
    """The trait has an instance for these types."""

    trait: str
    types: Sequence[Type]


class Access(Enum):
    READ, ASSIGN, LEND, CALL = "read", "assign", "lend", "call"
    IMPLEMENT = "implement"  # a boxed struct's method, for an object


@node
class HasField(Constraint):
    subject: Type
    field: str
    type: Type
    access: Access = Access.READ


@node
class Fits(Constraint):
    """The type can represent the literal, which is a float if it has a point."""

    type: Type
    literal: Text


UNSTATED, UNIT = Unstated(), UnitType()
BOOL, CHAR, STRING, WORD, INT32, EXCEPTION = map(
    TypeName, ["bool", "char", "string", "word", "int32", "exception"]
)

SIGNED = ("int8", "int16", "int32", "int64")
UNSIGNED = ("uint8", "uint16", "uint32", "uint64", "word")
INTEGERS = SIGNED + UNSIGNED
FLOATS = ("float", "double", "quad")
QUALIFIERS = ("mutable", "const")
ALIASING = ("ByRef", "ArrayRef")
# The number of arguments that each built-in type name takes.
BUILT_IN = {
    **dict.fromkeys([*INTEGERS, *FLOATS, "bool", "char", "string", "exception"], 0),
    **dict.fromkeys([*QUALIFIERS, *ALIASING, "boxed", "unboxed", "vector"], 1),
}


def named(name: str, *arguments: Type) -> Type:
    return Applied(name, arguments) if arguments else TypeName(name)


def width_of(integer: str, word_size: int) -> int:
    return 8 * word_size if integer == "word" else int(integer.lstrip("uint"))


def range_of(integer: str, bits: int) -> range:
    return range(-(1 << bits - 1), 1 << bits - 1) if integer in SIGNED else range(1 << bits)


def variables_in(tree: Node | Sequence[Node]) -> list[str]:
    return list(dict.fromkeys(variable.name for variable in find(tree, TypeVariable)))


@overload
def substitute(tree: Type, types: Mapping[str, Type]) -> Type: ...
@overload
def substitute(tree: N, types: Mapping[str, Type]) -> N: ...
def substitute(tree: Node, types: Mapping[str, Type]) -> Node:
    """Replace type variables in a type, a constraint or any other tree."""
    variable_bit = TypeVariable.form.bit

    def visit(part: Node) -> Node:
        if isinstance(part, TypeVariable):
            return types.get(part.name, part)
        return part.map_children(visit) if part.form_bits & variable_bit else part

    return visit(tree) if types else tree


@cache
def erased(type_: Type) -> Type:
    """The type without `mutable` and `const`, which say nothing about its values."""
    if type_.name in QUALIFIERS:
        return erased(type_.arguments[0])
    plain = type_.map_children(erased)
    if plain.arguments and {plain.name, plain.arguments[0].name} == {"boxed", "unboxed"}:
        return plain.arguments[0].arguments[0]  # each undoes the other
    return plain


def match(pattern: Type, type_: Type, found: dict[str, Type]) -> bool:
    """Whether the pattern's variables can be chosen to give `type_`. Adds them to `found`."""
    if isinstance(pattern, TypeVariable):
        return found.setdefault(pattern.name, type_) is type_
    return pattern.head == type_.head and match_all(pattern.arguments, type_.arguments, found)


def unify(left: Type, right: Type, found: dict[str, Type]) -> bool:
    """Like `match`, where the variables of both sides may be chosen."""
    left, right = substitute(left, found), substitute(right, found)
    if isinstance(right, TypeVariable):
        left, right = right, left
    if isinstance(left, TypeVariable) and left is not right:
        found |= {name: substitute(each, {left.name: right}) for name, each in found.items()}
        found[left.name] = right
        return left.name not in variables_in(right)
    pairs = zip(left.arguments, right.arguments, strict=False)
    return left.head == right.head and False not in [unify(*pair, found) for pair in pairs]


def match_all(patterns: Sequence[Type], types: Sequence[Type], found: dict[str, Type]) -> bool:
    return False not in [match(*pair, found) for pair in zip(patterns, types, strict=False)]
