"""Programs, their units, and the definitions in those."""

from collections.abc import Sequence
from enum import Enum
from functools import cached_property

from languages.bitc.display import SUPPORT
from languages.bitc.expressions import Expr
from languages.bitc.types import UNSTATED, Constraint, Holds, Type, TypeVariable, named
from nanopass import Node, Text, node

NULLABLE = "nullable"
SPELLINGS = {"Null": "null", "non_null": "not_null"}  # of its constructors


class Item(Node, own_line=True):
    pass


@node(tag="def", unit=True)
class Define(Item):
    name: str
    value: Expr
    type: Type = UNSTATED
    recursive: bool = False  # it was written as `def f(x)`, and so sees its own name
    term: bool = False  # these three are as in a `Binding`
    variables: Sequence[str] = ()
    constraints: Sequence[Constraint] = ()


@node
class Proclaim(Item):
    name: str
    type: Type
    constraints: Sequence[Holds] = ()
    external: bool = False
    variables: Sequence[str] = ()


class Kind(Enum):
    STRUCT, UNION, REPR, OBJECT, EXCEPTION = "struct", "union", "repr", "object", "exception"


@node(tag="")
class Field(Node):
    name: str | None  # `fill` and `reserved` have none
    type: Type
    bits: int | None = None
    fixed: int | None = None  # what a `reserved` field always holds, or one that `where` fixes


@node(tag="==")
class Condition(Node):
    field: str
    value: int


@node(tag="")
class Constructor(Node, own_line=True):
    name: str
    fields: Sequence[Field]
    where: Sequence[Condition] = ()

    @cached_property
    def field(self) -> dict[str, Field]:
        return {field.name: field for field in self.fields if field.name}

    @cached_property
    def arguments(self) -> list[Field]:
        """The fields that the constructor takes values for."""
        return [field for field in self.fields if field.name and field.fixed is None]


@node(head="kind")
class Data(Item):
    """A struct or an exception has one constructor, of its own name. An object has none."""

    kind: Kind
    name: str
    constructors: Sequence[Constructor]
    parameters: Sequence[str] = ()
    unboxed: bool = False
    opaque: bool = False
    only_declared: bool = False
    tag: Field | None = None
    methods: Sequence[Field] = ()
    constraints: Sequence[Holds] = ()
    sealed_by: str | None = None  # only this interface and its providers may look inside
    of_library: bool = False  # set once there are no units to tell

    @cached_property
    def constructor(self) -> dict[str, Constructor]:
        return {constructor.name: constructor for constructor in self.constructors}

    @cached_property
    def method(self) -> dict[str | None, Field]:
        return {method.name: method for method in self.methods}

    @cached_property
    def type(self) -> Type:
        """The type of what it constructs, over its own parameters."""
        if self.kind is Kind.EXCEPTION:
            return named("exception")
        return named(self.name, *map(TypeVariable, self.parameters))

    def common_field(self, name: str) -> Field | None:
        """A field that can be selected without a `switch`."""
        fields = [constructor.field.get(name) for constructor in self.constructors]
        return fields[0] if fields and all(fields) and self.kind is not Kind.UNION else None

    def tested_by(self, name: str) -> Constructor | None:
        """The constructor that `e.name` tests for."""
        legs = self.constructors if self.kind in (Kind.UNION, Kind.REPR) else ()
        name = SPELLINGS.get(name, name) if "not_null" in self.constructor else name
        return next((leg for leg in legs if last_word(leg.name) == name), None)


@node(tag="tyfn")
class Dependency(Node):
    given: Sequence[str]
    determined: str


@node
class Trait(Item):
    name: str
    parameters: Sequence[str]
    methods: Sequence[Field]
    supertraits: Sequence[Holds] = ()
    dependencies: Sequence[Dependency] = ()
    closed: bool = False


@node
class Instance(Item):
    head: Holds
    methods: Sequence[Define]  # one that is given by position has the name "" at first
    constraints: Sequence[Constraint] = ()
    family: str | None = None  # it stands for one instance for each member of this closed trait


class Claim(Enum):
    AXIOM, THEOREM, INVARIANT = "defaxiom", "defthm", "definvariant"


@node(head="kind", unit=True)
class Theorem(Item):
    kind: Claim
    name: str
    body: Expr  # once names are resolved, a lambda over its unbound names


@node
class Unit(Node, own_line=True):
    """A module or an interface."""

    name: str
    file: Text
    items: Sequence[Item]
    interface: bool = False
    provides: Sequence[str] = ()  # the interfaces, once `provide` forms are gone

    @property
    def is_library(self) -> bool:
        return self.name.startswith(SUPPORT)

    @property
    def public_name(self) -> str:
        """The name that imports give."""
        return self.name.removeprefix(SUPPORT)

    def can_open(self, data: Data) -> bool:
        own = self.public_name if self.interface else None
        return data.sealed_by in (None, own, *self.provides)


@node
class Program(Node):
    units: Sequence[Unit]  # an interface comes before its importers

    @cached_property
    def items(self) -> list[Item]:
        return [item for unit in self.units for item in unit.items]


def last_word(name: str) -> str:
    """The word that a resolved name was defined with: `Leaf`, for `trees.Leaf` or `Leaf.1`."""
    return next((word for word in reversed(name.split(".")) if not word.isdigit()), name)
