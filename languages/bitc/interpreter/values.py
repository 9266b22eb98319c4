"""How the interpreter holds BitC's values.

Numbers, characters and bools are Python's, and `()` is None. A vector or a string is a list. Any
other boxed value is a *cell*: a list of one. A *place* is a list and an index in it.
"""

Value = object
Cell = list[Value]
Place = tuple[list[Value], int]


class Array(list[Value]):
    """An array, which is copied where a vector would be shared."""


class Record:
    """An unboxed struct or union, or the body of a boxed one. Each field is a cell."""

    __slots__ = ("constructor", "fields")

    def __init__(self, constructor: str, fields: dict[str, Cell]) -> None:
        self.constructor = constructor
        self.fields = fields


class Thrown(Exception):
    """A BitC exception on its way to a handler."""

    def __init__(self, value: Value) -> None:
        self.value = value


def content(cell: Cell) -> Value:
    return cell[0]


def load(place: Place) -> Value:
    return place[0][place[1]]


def copied(value: Value) -> Value:
    if isinstance(value, Array):
        return Array([copied(element) for element in value])
    if isinstance(value, Record):
        fields = {name: [copied(cell[0])] for name, cell in value.fields.items()}
        return Record(value.constructor, fields)
    return value


def store(place: Place, value: Value) -> None:
    """An aggregate is overwritten part by part, since a `ByRef` may point to one of its parts.

    Two constructors may give one name to fields of different types, such as arrays of two lengths.
    """
    items, index = place
    old = items[index]
    if isinstance(old, Array) and isinstance(value, Array) and len(old) == len(value):
        for position, element in enumerate(value):
            store((old, position), element)
    elif isinstance(old, Record) and isinstance(value, Record):
        old.constructor = value.constructor
        for name, cell in value.fields.items():
            store((old.fields.setdefault(name, [None]), 0), cell[0])
    else:
        items[index] = value
