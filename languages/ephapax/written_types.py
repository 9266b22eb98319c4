"""Types as the user wrote them. Unlike interned types, they know where they stand in the file."""

from languages.ephapax.types import Type
from nanopass import node


class WrittenType(Type):
    pass


@node(bare=True)
class TypeName(WrittenType):
    """A base type or an alias."""

    name: str


@node(tag="String@")
class WrittenString(WrittenType):
    region: str


@node(tag="*")
class WrittenPair(WrittenType):
    first: Type
    second: Type


@node(tag="+")
class WrittenSum(WrittenType):
    left: Type
    right: Type


@node(tag="->")
class WrittenFunction(WrittenType):
    param: Type
    result: Type


@node(tag="&")
class WrittenBorrow(WrittenType):
    target: Type


@node(tag="region")
class WrittenRegion(WrittenType):
    """`region r { T }`, which means `T`."""

    region: str
    body: Type
