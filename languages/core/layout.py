"""Sizes, alignments and offsets, as in System V C. `sizeof` and the compiled code share this."""

from collections.abc import Mapping
from typing import NamedTuple

from languages.arithmetic import align
from languages.core.forms import Function, Program
from languages.core.types import (
    F32,
    ArrayType,
    BoolType,
    Data,
    DataType,
    FloatType,
    IntType,
    SliceType,
    Type,
    UnitType,
)

MAX_SIZE = 1 << 30  # front ends reject a larger type
HEAP_ALIGNMENT = 8
VECTOR_HEADER = 8  # the length, padded so that the elements are aligned


class Extent(NamedTuple):
    size: int
    alignment: int


class Position(NamedTuple):
    """Where a member lies. A bitfield starts at bit `shift` of the aligned integer at `offset`."""

    offset: int
    shift: int = 0


def layout_of(program: Program) -> "Layout":
    return Layout(program.data_named, program.word.bits // 8)


def widest_layout_of(program: Program) -> "Layout":
    """For passes that choose by size, so that they make the same choice on every target."""
    return Layout(program.data_named, word_size=8)


class Layout:
    def __init__(self, data: Mapping[str, Data], word_size: int) -> None:
        self.data = data
        self.word_size = word_size
        self._extents: dict[str, Extent] = {}
        self._needs_memory: dict[str, bool] = {}
        self._positions: dict[tuple[str, str, str], Position] = {}

    def extent(self, type_: Type) -> Extent:
        match type_:
            case UnitType() | BoolType():
                return Extent(1, 1)
            case IntType():
                return Extent(type_.bits // 8, type_.bits // 8)
            case FloatType():
                return Extent(4, 4) if type_ is F32 else Extent(8, 8)
            case ArrayType():
                size, alignment = self.extent(type_.element)
                return Extent(size * type_.length, alignment)
            case DataType():
                if type_.name not in self._extents:
                    self._extents[type_.name] = self._lay_out(self.data[type_.name])
                return self._extents[type_.name]
            case SliceType():
                return Extent(2 * self.word_size, self.word_size)
        return Extent(self.word_size, self.word_size)

    def needs_memory(self, type_: Type) -> bool:
        """Arrays do, and data that no one register can hold."""
        if not isinstance(type_, DataType):
            return isinstance(type_, ArrayType)
        if type_.name not in self._needs_memory:
            variants = self.data[type_.name].variants
            parts = [self.needs_memory(m.type) for each in variants for m in each.members]
            fits = self.extent(type_).size in (0, 1, 2, 4, 8)
            self._needs_memory[type_.name] = any(parts) or not fits
        return self._needs_memory[type_.name]

    def position(self, data: str, variant: str, member: str) -> Position:
        self.extent(DataType(data))
        return self._positions[data, variant, member]

    def closure_record(self, code: Function) -> tuple[list[int], int]:
        """The offset of each capture, and the record's size. The code's address comes first."""
        offsets, end = [], self.word_size
        for capture in code.captures:
            size, alignment = self.extent(capture.type)
            offsets.append(align(end, min(alignment, HEAP_ALIGNMENT)))
            end = offsets[-1] + size
        return offsets, end

    def _lay_out(self, data: Data) -> Extent:
        longest, alignment = 0, data.alignment
        for variant in data.variants:
            bit = 0
            for member in variant.members:
                extent = self.extent(member.type)
                unit = 8 * extent.alignment
                width = 8 * extent.size if member.bits is None else member.bits
                if not member.bits or bit // unit != (bit + width - 1) // unit:
                    bit = align(bit, unit)
                position = Position(bit // unit * extent.alignment, bit % unit)
                self._positions[data.name, variant.name, member.name] = position
                bit += width
                alignment = max(alignment, extent.alignment)
            longest = max(longest, align(bit, 8) // 8)
        return Extent(align(longest, alignment), alignment)
