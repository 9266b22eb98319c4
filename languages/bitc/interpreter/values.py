"""How the interpreter holds BitC's values.

Numbers, characters and bools are Python's, and `()` is None. A vector or a string is a list. Any
other boxed value is a *cell*: a list of one. A *place* is a container and a key in it.
"""

from typing import Any

# The program is well typed, but by BitC's rules; Python's checker cannot follow those.
Value = Any
Cell = list[Value]
Place = tuple[Value, int | str]


class Array(list[Value]):
    """An array, which is copied where a vector would be shared."""


class Record(dict[str, Value]):
    """An unboxed struct or union, or the body of a boxed one: its fields by name."""

    __slots__ = ("constructor",)
    constructor: str


class Thrown(Exception):
    """A BitC exception on its way to a handler."""

    def __init__(self, value: Value) -> None:
        self.value = value


def record(constructor: str, fields: dict[str, Value]) -> Record:
    made = Record(fields)
    made.constructor = constructor
    return made


def copied(value: Value) -> Value:
    if type(value) is Array:
        return Array([copied(element) for element in value])
    if type(value) is Record:
        return record(value.constructor, {name: copied(each) for name, each in value.items()})
    return value


def store(place: Place, value: Value) -> None:
    """An aggregate is overwritten part by part, since a `ByRef` may point to one of its parts."""
    container, key = place
    old = container[key]
    if type(old) is Array and type(value) is Array:
        for index, element in enumerate(value):
            store((old, index), element)
    elif type(old) is Record and type(value) is Record:
        old.constructor = value.constructor
        for name, field in value.items():
            old.setdefault(name, None)
            store((old, name), field)
    else:
        container[key] = value
