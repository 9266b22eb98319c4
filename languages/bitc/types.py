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
C = TypeVar("C", bound="Constraint")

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


@node
class Cell(Type):
    """A slot, with a flag that says whether it is mutable: `MUTABLE`, `UNIT` or a type variable.

    Only the choice of an instance reads it. A slot that is no `Cell` counts as not mutable.
    """

    type: Type
    flag: Type
    name = "%cell"

    @property
    def arguments(self) -> Sequence[Type]:
        return self.type, self.flag


@node
class Mutable(Type):
    name = "%mutable"
    arguments = ()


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

    @property
    def without_range(self) -> Holds:
        return Holds("FloatLit" if "." in self.literal else "IntLit", [self.type])


UNSTATED, UNIT, MUTABLE = Unstated(), UnitType(), Mutable()
BOOL, CHAR, STRING, WORD, INT32, EXCEPTION = map(
    TypeName, ["bool", "char", "string", "word", "int32", "exception"]
)

SIGNED = ("int8", "int16", "int32", "int64")
UNSIGNED = ("uint8", "uint16", "uint32", "uint64", "word")
INTEGERS = SIGNED + UNSIGNED
FLOATS = ("float", "double", "quad")
QUALIFIERS = ("mutable", "const")
ALIASING = ("ByRef", "ArrayRef")
SEQUENCES = ("vector", "array", "ArrayRef")
# The number of arguments that each built-in type name takes.
BUILT_IN = {
    **dict.fromkeys([*INTEGERS, *FLOATS, "bool", "char", "string", "exception"], 0),
    **dict.fromkeys([*QUALIFIERS, *ALIASING, "boxed", "unboxed", "vector"], 1),
}


def named(name: str, *arguments: Type) -> Type:
    return Applied(name, arguments) if arguments else TypeName(name)


def from_head(head: tuple[str, int], arguments: Sequence[Type]) -> Type:
    """The type that has this `head` and these `arguments`."""
    name, count = head
    if name == "fn":
        return FunctionType(arguments[:-1], arguments[-1])
    if name == "array":
        return ArrayType(arguments[0], count)
    return UNIT if name == "()" else named(name, *arguments)


def width_of(integer: str, word_size: int) -> int:
    return 8 * word_size if integer == "word" else int(integer.lstrip("uint"))


def range_of(integer: str, bits: int) -> range:
    return range(-(1 << bits - 1), 1 << bits - 1) if integer in SIGNED else range(1 << bits)


def types_within(tree: Node | Sequence[Node]) -> list[Type]:
    """Every type and part of a type, from left to right, but once: types share their parts."""
    seen: dict[Type, None] = {}
    pending = find(tree, Type, skip=Type)[::-1]
    while pending:
        type_ = pending.pop()
        if type_ not in seen:
            seen[type_] = None
            pending += reversed(type_.arguments)
    return list(seen)


def variables_in(tree: Node | Sequence[Node]) -> list[str]:
    return [each.name for each in types_within(tree) if isinstance(each, TypeVariable)]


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
def erased(type_: Type, keep_cells: bool = False) -> Type:
    """The type without `mutable` and `const`, which say nothing about its values."""
    if type_.name in QUALIFIERS:
        return erased(type_.arguments[0], keep_cells)
    if isinstance(type_, Cell | Mutable) and not keep_cells:
        return erased(type_.type) if isinstance(type_, Cell) else UNIT
    plain = type_.map_children(lambda argument: erased(argument, keep_cells))
    if plain.arguments and {plain.name, plain.arguments[0].name} == {"boxed", "unboxed"}:
        return plain.arguments[0].arguments[0]  # each undoes the other
    return plain


def erased_types(constraint: C) -> C:
    return constraint.map_children(erased)


def match(pattern: Type, type_: Type, found: dict[str, Type]) -> bool:
    """Whether the pattern's variables can be chosen to give `type_`. Adds them to `found`."""
    if isinstance(pattern, Cell) != isinstance(type_, Cell):
        type_ = type_.type if isinstance(type_, Cell) else Cell(type_, UNIT)
    if isinstance(pattern, TypeVariable):
        first = found.setdefault(pattern.name, type_)
        return first is type_ if MUTABLE in (first, type_) else erased(first) is erased(type_)
    return pattern.head == type_.head and match_all(pattern.arguments, type_.arguments, found)


def match_all(patterns: Sequence[Type], types: Sequence[Type], found: dict[str, Type]) -> bool:
    """It goes on after a failure, so `found` gets all that the other parts can tell."""
    matches = [match(*pair, found) for pair in zip(patterns, types, strict=False)]
    return all(matches)


def unify(left: Type, right: Type, found: dict[str, Type]) -> bool:
    """Like `match`, where the variables of both sides may be chosen."""
    left, right = substitute(left, found), substitute(right, found)
    if isinstance(right, TypeVariable):
        left, right = right, left
    if isinstance(left, TypeVariable) and left is not right:
        found |= {name: substitute(each, {left.name: right}) for name, each in found.items()}
        found[left.name] = right
        return left.name not in variables_in(right)
    return left.head == right.head and unify_all(left.arguments, right.arguments, found)


def unify_all(left: Sequence[Type], right: Sequence[Type], found: dict[str, Type]) -> bool:
    unified = [unify(*pair, found) for pair in zip(left, right, strict=True)]
    return all(unified)
