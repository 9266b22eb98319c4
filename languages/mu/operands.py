"""What a statement works on. A place says where it lies and what it holds, so that each statement
can be checked and translated in isolation.
"""

from enum import Enum

from languages.mu.layout import Layout, Member
from languages.mu.types import INT, Kind, Type, spell
from languages.wording import written_name
from nanopass import Node, Rejection, did_you_mean, node


class Register(Enum):
    EAX, EBX, ECX, EDX, ESI, EDI = "EAX", "EBX", "ECX", "EDX", "ESI", "EDI"


class Operand(Node):
    pass


@node(bare=True)
class Literal(Operand):
    value: int  # a signed word
    size_of: Type | None = None  # the T, if it was written `%size(T)`


@node(tag="size")
class SizeOf(Operand):
    type: Type


@node(bare=True)
class String(Operand):
    data: bytes


@node(tag="field")
class FieldName(Operand):
    name: str


class Place(Operand):
    name: str


@node(bare=True)
class Use(Place):
    """A variable as it was written, as in `*p/EAX : int`."""

    name: str
    register: Register | None = None
    annotation: Type | None = None
    starred: bool = False
    declares: bool = False  # it is an output that brings a new register variable into scope


@node(tag="register")
class InRegister(Place):
    name: str
    register: Register
    type: Type


class Memory(Place):
    type: Type


@node(tag="stack")
class OnStack(Memory):
    name: str
    type: Type


@node(tag="global")
class InGlobal(Memory):
    name: str
    type: Type


@node
class Through(Memory):
    """`*p`: the memory that the address in a register points at."""

    name: str
    register: Register
    type: Type  # of the memory


Value = Place | Literal


def type_of(operand: Operand) -> Type:
    return operand.type if isinstance(operand, InRegister | Memory) else INT


def site_of(operand: Operand) -> object:
    """Something that two operands share exactly when they are in the same place."""
    match operand:
        case InRegister(_, register) | Through(_, register):
            return type(operand), register
        case Place():
            return type(operand), operand.name
    return operand


def title(operand: Operand) -> str:
    """An operand as a message names it."""
    match operand:
        case Through(name):
            return f"'*{written_name(name)}'"
        case Place():
            return f"'{written_name(operand.name)}'"
        case Literal(value):
            return f"the literal {value}"
        case FieldName(name):
            return f"'%{name}'"
    return "a string"


def describe(operand: Operand) -> str:
    """The end of a message about an operand of the wrong type."""
    if isinstance(operand, Place):
        return f"{title(operand)} has type {spell(type_of(operand))}"
    return f"this is {title(operand)}"


def member_of(owner: Operand, selector: FieldName | Literal, kind: Kind, layout: Layout) -> Member:
    """The field or variant that a statement selects, by its name or by its offset."""
    owner_type = type_of(owner)
    if kind is Kind.PRODUCT and layout.kind(owner_type) is Kind.CHOICE:
        raise Rejection(
            f"{title(owner)} is a choice, and an address of its payload could outlive the variant;"
            " copy the payload out with 'unwrap'",
            owner.span,
        )
    if layout.kind(owner_type) is not kind:
        problem = f"this needs a value declared with '{kind.value}', but {describe(owner)}"
        raise Rejection(problem, owner.span)
    members = layout.members(owner_type)
    if isinstance(selector, Literal):
        found = layout.field_at(owner_type, selector.value)
    else:
        found = members.get(selector.name)
    if found:
        return found
    if isinstance(selector, Literal):
        problem = f"has no field at offset {selector.value}"
    else:
        part = "field" if kind is Kind.PRODUCT else "variant"
        problem = f"has no {part} '{selector.name}'{did_you_mean(selector.name, list(members))}"
    raise Rejection(f"'{spell(owner_type)}' {problem}", selector.span)
