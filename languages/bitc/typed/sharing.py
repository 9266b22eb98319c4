"""Which parts of a value a copy shares with its original, and which it has to itself.

Mutability counts as part of a type only where it is shared: `(mutable int32, bool)` can be copied
to `(int32, bool)`, but `mutable int32[]` is not `int32[]`.
"""

from collections.abc import Sequence
from itertools import count

from languages.bitc.declarations import Kind
from languages.bitc.resolved.directory import Directory
from languages.bitc.types import (
    MUTABLE,
    QUALIFIERS,
    UNIT,
    Cell,
    Type,
    TypeVariable,
    from_head,
)


class Sharing:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.known: dict[str, Sequence[bool]] = {}
        self.numbers = count()

    def is_aggregate(self, name: str) -> bool:
        """Whether it is an array or an unboxed struct, which is only as mutable as its parts."""
        data = self.directory.data.get(name)
        return data.unboxed and data.kind is Kind.STRUCT if data else name == "array"

    def shared(self, name: str, arity: int) -> Sequence[bool]:
        """For each argument of the named type, whether it lies beneath a reference."""
        if name in ("fn", "array", *QUALIFIERS):
            return [False] * arity
        data = self.directory.data.get(name)
        if data is None or not data.unboxed or data.kind is Kind.OBJECT:
            return [True] * arity
        if name not in self.known:
            self.known[name] = [True] * arity  # for the sake of recursive types
            fields = [field for leg in data.constructors for field in leg.fields]
            found = {each for field in fields for each in self._shared_variables(field.type, False)}
            self.known[name] = [parameter in found for parameter in data.parameters]
        return self.known[name]

    def _arguments(self, type_: Type) -> list[tuple[Type, bool]]:
        shared = self.shared(type_.name, len(type_.arguments))
        return list(zip(type_.arguments, shared, strict=True))

    def _shared_variables(self, type_: Type, is_beneath: bool) -> list[str]:
        if isinstance(type_, TypeVariable):
            return [type_.name] if is_beneath else []
        return [
            name
            for argument, is_shared in self._arguments(type_)
            for name in self._shared_variables(argument, is_beneath or is_shared)
        ]

    def with_cells(self, type_: Type, is_beneath: bool = False) -> Type:
        """The type, with a `Cell` for each slot that is beneath a reference, and for no other."""
        bare = type_
        while bare.name in QUALIFIERS or isinstance(bare, Cell):
            bare = bare.arguments[0]
        if bare.arguments:
            is_inside = is_beneath and bare.name != "fn"
            parts = [
                self.with_cells(argument, is_inside or is_shared)
                for argument, is_shared in self._arguments(bare)
            ]
            bare = from_head(bare.head, parts)
        return Cell(bare, self._flag_of(type_, bare)) if is_beneath else bare

    def _flag_of(self, written: Type, bare: Type) -> Type:
        if self.is_aggregate(bare.name):
            return TypeVariable(f"'?{next(self.numbers)}")  # it has none, so any will do
        if isinstance(written, Cell):
            return written.flag
        if isinstance(written, TypeVariable):
            return TypeVariable(f"{written.name}?")
        return MUTABLE if written.name == "mutable" else UNIT
