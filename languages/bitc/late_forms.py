"""The forms that no user writes, in the order in which passes bring them in."""

from collections.abc import Sequence
from functools import cached_property

from languages.bitc.declarations import Data, Define
from languages.bitc.expressions import Binding, Expr, Label, LabelBinder, Lambda, Param, Var
from languages.bitc.primitives import Primitive
from languages.bitc.types import UNSTATED, Type
from nanopass import Node, node


@node(scope={"label": ["body"], "bindings": ["body"]})
class Repeat(Expr):
    """A `let` whose body may start again with new values."""

    label: LabelBinder
    bindings: Sequence[Binding]
    body: Expr
    type: Type = UNSTATED


@node
class Again(Expr):
    label: Label
    values: Sequence[Expr]
    type: Type = UNSTATED


@node(scope={"caught": ["handler"]})
class Try(Expr):
    body: Expr
    caught: Param
    handler: Expr


@node
class Global(Expr):
    name: str
    at: Sequence[Type] = ()  # as in a `Var`


@node
class Builtin(Expr):
    primitive: Primitive
    at: Sequence[Type] = ()


@node
class Construct(Expr):
    constructor: str
    values: Sequence[Expr]
    type: Type = UNSTATED


@node(tag="field")
class FieldOf(Expr):
    """The subject is known to be of this constructor, or of one with the same field."""

    subject: Expr
    constructor: str
    name: str


@node
class Lend(Expr):
    """The argument for a `ByRef` parameter."""

    place: Expr


@node
class Slice(Expr):
    """An array as an `ArrayRef`."""

    place: Expr


@node
class Measure(Expr):
    """The size of a type in bytes."""

    type: Type


@node
class MakeObject(Expr):
    """`methods` names the struct's function for each method of the object."""

    type: Type
    subject: Expr
    methods: Sequence[str]


@node
class Invoke(Expr):
    """Call a method of an object."""

    subject: Expr
    method: str
    arguments: Sequence[Expr]


@node
class Image(Node):
    """A whole program after instantiation. Its globals are initialised in this order."""

    data: Sequence[Data]
    definitions: Sequence[Define]
    main: str | None

    @cached_property
    def data_named(self) -> dict[str, Data]:
        return {data.name: data for data in self.data}

    @cached_property
    def definition_named(self) -> dict[str, Define]:
        return {definition.name: definition for definition in self.definitions}


@node
class Length(Expr):
    subject: Expr


@node
class Call(Expr):
    """Call a top-level function."""

    function: str
    arguments: Sequence[Expr]


@node(head="primitive")
class Operation(Expr):
    primitive: Primitive
    at: Sequence[Type]
    operands: Sequence[Expr]


@node
class Element(Expr):
    """An `Index` that is known to be in bounds."""

    subject: Expr
    index: Expr


def is_function(definition: Define) -> bool:
    """Whether it is code that needs no initialising, rather than a global variable."""
    return definition.term and isinstance(definition.value, Lambda)


def passed_on(param: Param) -> Expr:
    """The argument that hands a parameter on to another of the same type."""
    return Lend(Var(param.name)) if param.type.name == "ByRef" else Var(param.name)
