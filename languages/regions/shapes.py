"""How many regions a type has, and which of them belong to each of its parts.

A pointer has a region of its own, first, followed by those of what it points at; for a closure that
is its parameters and its result. Data has those of all its members. A recursive type would have
no end of them, so all the pointers that lead back to it share one region, its spine:

    (ref (vector u8))        [cell, bytes]
    a list of strings        [spine, strings]
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from languages.core.call_graph import components
from languages.core.types import (
    AddressType,
    ArrayType,
    Data,
    DataType,
    FunctionType,
    RefType,
    SliceType,
    Type,
    VectorType,
    is_second_class,
)

MAX_REGIONS = 24  # a type that would have more keeps all its pointers in one

CONTENT, RESULT = "content", "result"
Part = str | int | tuple[str, str]  # one of those, a parameter's position, or a variant's member

# None stands for any region at all: constants fit everywhere, and so does a lent address.
Regions = Sequence[str | None]

_POINTERS = (RefType, VectorType, AddressType, SliceType, FunctionType)


class Shape(NamedTuple):
    size: int
    parts: dict[Part, list[int | None]]  # where each part's regions are among the whole's


class Shapes:
    def __init__(self, data: Sequence[Data]) -> None:
        self.data = {each.name: each for each in data}
        self.known: dict[Type, Shape] = {}
        graph: dict[Type, list[Type]] = {}
        pending: list[Type] = [DataType(name) for name in reversed(self.data)]
        while pending:
            if (type_ := pending.pop()) not in graph:
                graph[type_] = list(self.parts_of(type_).values())
                pending += reversed(graph[type_])
        for group in components(graph):
            self.lay_out(group)

    def count(self, type_: Type) -> int:
        return self.shape(type_).size

    def part(self, type_: Type, regions: Regions, part: Part) -> Regions:
        """The regions of one part of a value, given those of the whole."""
        return [None if at is None else regions[at] for at in self.shape(type_).parts[part]]

    def shape(self, type_: Type) -> Shape:
        if type_ not in self.known:
            self.lay_out([type_])
        return self.known[type_]

    def parts_of(self, type_: Type) -> dict[Part, Type]:
        match type_:
            case RefType(inner) | AddressType(inner):
                return {CONTENT: inner}
            case VectorType(inner) | SliceType(inner) | ArrayType(inner):
                return {CONTENT: inner}
            case FunctionType(params, result):
                parts: dict[Part, Type] = {RESULT: result}
                for position, param in enumerate(params):
                    parts[position] = param
                return parts
            case DataType(name):
                variants = self.data[name].variants
                return {(v.name, m.name): m.type for v in variants for m in v.members}
        return {}

    def lay_out(self, group: list[Type]) -> None:
        """Types that lead to each other have the same regions, in the same order."""
        size = int(any(isinstance(type_, _POINTERS) for type_ in group))
        parts: dict[Type, dict[Part, list[int | None]]] = {type_: {} for type_ in group}
        recursive: list[list[int | None]] = []  # filled in once the size is known
        for type_ in group:
            for part, inner in self.parts_of(type_).items():
                positions = parts[type_][part] = []
                if is_second_class(inner):  # lent: it may point anywhere
                    positions.append(None)
                if inner in parts:
                    recursive.append(positions)
                    continue
                count = self.count(inner) - len(positions)
                positions += range(size, size + count)
                size += count
        if size > MAX_REGIONS:
            size = 1
            for positions in (each for type_ in group for each in parts[type_].values()):
                positions[:] = [None if at is None else 0 for at in positions]
        for positions in recursive:
            positions += range(len(positions), size)
        self.known |= {type_: Shape(size, parts[type_]) for type_ in group}


@lru_cache(maxsize=4)
def shapes_of(data: Sequence[Data]) -> Shapes:
    return Shapes(data)
