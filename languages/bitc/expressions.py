"""The expressions that last from parsing until well after inference.

A field of type `Type` that has a default is one that the user may, or cannot, write. Inference
fills in every one, and the typed languages have no `Unstated`.
"""

from collections.abc import Sequence
from typing import Annotated

from languages.bitc.types import UNSTATED, Constraint, Type
from nanopass import Binder, Declares, Name, Node, Refers, Text, node

LABEL = "label"
LabelBinder = Annotated[str, Declares(LABEL)]
Label = Annotated[str, Refers(LABEL)]


class Expr(Node):
    pass


class Literal(Expr):
    pass


@node(bare=True)
class Integer(Literal):
    value: int
    type: Type = UNSTATED


@node
class Float(Literal):
    digits: Text  # as written, since the precision is not known yet
    type: Type = UNSTATED


@node(bare=True)
class Boolean(Literal):
    value: bool


@node
class Char(Literal):
    code: int


@node(bare=True)
class String(Literal):
    text: Text


@node(tag="unit")
class UnitValue(Literal):
    pass


@node(bare=True)
class Var(Expr):
    """Any name at first; a local one once names are resolved."""

    name: Name
    at: Sequence[Type] = ()  # what the type variables of its binding stand for here


@node(bare=True)
class Param(Node):
    name: Binder
    type: Type = UNSTATED


@node(scope={"params": ["body"]})
class Lambda(Expr):
    params: Sequence[Param]
    body: Expr


@node
class Apply(Expr):
    function: Expr
    arguments: Sequence[Expr]


@node(tag="")
class Binding(Node, own_line=True):
    name: Binder
    value: Expr
    type: Type = UNSTATED
    term: bool = False  # it may be generalised; all others are location bindings
    variables: Sequence[str] = ()  # those of its type that it is generalised over
    constraints: Sequence[Constraint] = ()
    mutable: bool = False  # its own storage is assigned or lent


@node(scope={"bindings": ["body"]})
class Let(Expr):
    bindings: Sequence[Binding]
    body: Expr


@node(scope={"bindings": ["bindings", "body"]})
class LetRec(Expr):
    """The bindings are generalised together, so all have the same variables."""

    bindings: Sequence[Binding]
    body: Expr


@node
class Begin(Expr):
    effects: Sequence[Expr]
    result: Expr


@node
class If(Expr):
    test: Expr
    then: Expr
    otherwise: Expr


@node(tag="block", scope={"label": ["body"]})
class Labelled(Expr):
    label: LabelBinder
    body: Expr
    type: Type = UNSTATED


@node(tag="from")
class Escape(Expr):
    label: Label
    value: Expr
    type: Type = UNSTATED  # whatever its context needs


@node(bare=True)
class Tag(Node):
    """A constructor, as the label of a leg."""

    name: str


@node
class Leg(Node, own_line=True):
    labels: Sequence[Tag | Integer | Char | Boolean]
    body: Expr


@node(scope={"variable": ["legs", "otherwise"]})
class Switch(Expr):
    variable: Param
    subject: Expr
    legs: Sequence[Leg]
    otherwise: Expr | None


@node
class Throw(Expr):
    value: Expr
    type: Type = UNSTATED


@node(tag="set!")
class Assign(Expr):
    place: Expr
    value: Expr


@node(tag="member")
class Select(Expr):
    """A field, a method, a test of the tag or a length: only the subject's type can tell."""

    subject: Expr
    name: str
    type: Type = UNSTATED


@node
class Index(Expr):
    subject: Expr
    index: Expr


@node
class Deref(Expr):
    pointer: Expr


@node
class Dup(Expr):
    value: Expr


@node(tag="array")
class ArrayOf(Expr):
    values: Sequence[Expr]


@node(tag="vector")
class VectorOf(Expr):
    values: Sequence[Expr]
    element: Type = UNSTATED


@node
class MakeVector(Expr):
    length: Expr
    function: Expr


@node(tag="the")
class Qualified(Expr):
    type: Type
    value: Expr


@node(tag="sizeof")
class SizeOf(Expr):
    """Its operand read as a type and as an expression, if it can be. Names decide between them."""

    type: Type | None
    value: Expr | None
    in_bits: bool = False


def begin(forms: Sequence[Expr]) -> Expr:
    """Evaluate the forms in turn, for the value of the last."""
    return Begin(forms[:-1], forms[-1]) if len(forms) > 1 else forms[0] if forms else UnitValue()


def unqualified(e: Expr) -> Expr:
    while isinstance(e, Qualified):
        e = e.value
    return e


def root_of(place: Expr) -> Expr:
    """What `place` selects from: `x`, for `x.f[i]`."""
    place = unqualified(place)
    while isinstance(place, Select | Index):
        place = unqualified(place.subject)
    return place
