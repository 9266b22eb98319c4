"""How Core represents Ephapax's types. Regions, borrows and linearity leave no trace in them."""

from languages.core import types as core
from languages.core.build import struct, tagged_union
from languages.ephapax import types as t
from languages.ephapax.forms import Component, Side
from nanopass import NameSupply

PAYLOAD = "value"  # the one member of each side of a sum


def region_variable(region: str) -> str:
    """In Core a region is a variable, and must not clash with one of the user's."""
    return f"@{region}"


class CoreTypes:
    """Pairs and sums are held by value, so only strings and closures take memory."""

    def __init__(self) -> None:
        self.data: list[core.Data] = []
        self._names = NameSupply()
        self._shapes: dict[tuple[str, core.Type, core.Type], str] = {}
        self._known: dict[t.Type, core.Type] = {
            t.UNIT: core.UNIT,
            t.BOOL: core.BOOL,
            t.I32: core.I32,
            t.I64: core.I64,
            t.F32: core.F32,
            t.F64: core.F64,
        }

    def of(self, type_: t.Type) -> core.Type:
        if type_ not in self._known:
            self._known[type_] = self._translate(type_)
        return self._known[type_]

    def data_name(self, type_: t.Type) -> str:
        """The name of the data that represents a pair or a sum."""
        data = self.of(type_)
        assert isinstance(data, core.DataType)
        return data.name

    def _translate(self, type_: t.Type) -> core.Type:
        match type_:
            case t.PairType(first, second):
                return self._declare("Pair", self.of(first), self.of(second))
            case t.SumType(left, right):
                return self._declare("Sum", self.of(left), self.of(right))
            case t.FunctionType(param, result):
                return core.FunctionType([self.of(param)], self.of(result))
            case t.BorrowType(target):
                return self.of(target)  # values never change, so a copy is as good as a pointer
        return core.BYTES

    def _declare(self, kind: str, one: core.Type, other: core.Type) -> core.Type:
        """Types that differ only in their regions share one declaration."""
        shape = (kind, one, other)
        if shape not in self._shapes:
            name = self._shapes[shape] = self._names.fresh(kind)
            self.data.append((_pair if kind == "Pair" else _sum)(name, one, other))
        return core.DataType(self._shapes[shape])


def _pair(name: str, first: core.Type, second: core.Type) -> core.Data:
    members = {Component.FIRST: first, Component.SECOND: second}
    return struct(name, [core.Member(each.value, type_) for each, type_ in members.items()])


def _sum(name: str, left: core.Type, right: core.Type) -> core.Data:
    sides = {Side.LEFT: left, Side.RIGHT: right}
    variants = {side.value: [core.Member(PAYLOAD, type_)] for side, type_ in sides.items()}
    return tagged_union(name, variants, core.U32)
