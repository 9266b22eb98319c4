"""Where a value lives once it is laid out, and how to read, write and copy it there."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.core.types import DataType, Member, Type
from languages.low import forms as low
from passes.layout.bits import BitRange
from passes.layout.builder import Builder
from passes.layout.representation import is_signed

MAX_UNROLLED_COPY = 64  # bytes
_CHUNKS = (low.Access.I64, low.Access.I32, low.Access.U16, low.Access.U8)


class InVariables(NamedTuple):
    type: Type
    names: Sequence[str]  # one for each register of the type


class InMemory(NamedTuple):
    type: Type
    address: low.Expr
    offset: int = 0


class InBits(NamedTuple):
    type: Type
    holder: low.Var | low.Load
    bits: BitRange


Place = InVariables | InMemory | InBits


class Places(Builder):
    def member(self, whole: Place, variant: str, member: Member) -> Place:
        assert isinstance(whole.type, DataType)
        representation = self.representation
        offset, shift = representation.layout.position(whole.type.name, variant, member.name)
        if isinstance(whole, InMemory) and member.bits is None:
            return InMemory(member.type, whole.address, whole.offset + offset)
        width = 8 * representation.size(member.type) if member.bits is None else member.bits
        if not width or not representation.registers(member.type):
            return InVariables(member.type, ())
        if isinstance(whole, InMemory):
            unit = low.Load(
                representation.access(member.type), whole.address, whole.offset + offset
            )
            return InBits(member.type, unit, BitRange(unit.access.type, shift, width))
        if isinstance(whole, InBits):
            first = whole.bits.first + 8 * offset + shift
            return InBits(member.type, whole.holder, BitRange(whole.bits.holder, first, width))
        [holder] = representation.registers(whole.type)
        bits = BitRange(holder, 8 * offset + shift, width)
        return InBits(member.type, low.Var(whole.names[0]), bits)

    def read(self, place: Place) -> list[low.Expr]:
        """The value's registers."""
        registers = self.representation.registers(place.type)
        if isinstance(place, InVariables) and place.names:
            return [low.Var(name) for name in place.names]
        if isinstance(place, InVariables) or not registers:  # it has no bits at all
            return [low.Int(type_, 0) for type_ in registers]
        if isinstance(place, InBits):
            return [place.bits.extract(place.holder, registers[0], is_signed(place.type))]
        return [low.Load(self.representation.access(place.type), place.address, place.offset)]

    def write(self, place: Place, values: Sequence[low.Expr]) -> None:
        if isinstance(place, InVariables):
            for name, value in zip(place.names, values, strict=False):
                self.emit(low.Set(name, value))
        elif values and isinstance(place, InMemory):
            access = self.representation.access(place.type)
            self.emit(low.Store(access, place.address, place.offset, values[0]))
        elif values and isinstance(place, InBits):
            holder, [given] = place.holder, self.representation.registers(place.type)
            merged = place.bits.insert(holder, values[0], given)
            if isinstance(holder, low.Var):
                self.emit(low.Set(holder.name, merged))
            else:
                self.emit(low.Store(holder.access, holder.address, holder.offset, merged))

    def copy(self, destination: Place, source: Place) -> None:
        if not self.representation.layout.needs_memory(source.type):
            return self.write(destination, self.read(source))
        assert isinstance(destination, InMemory) and isinstance(source, InMemory)
        size = self.representation.size(source.type)
        if size > MAX_UNROLLED_COPY:
            ends = self.address_of(destination), self.address_of(source)
            return self.emit(low.Copy(*ends, self.number(size)))
        to, from_ = (self.named(self.word, each.address) for each in (destination, source))
        for offset, access in _chunks(size):
            piece = low.Load(access, from_, source.offset + offset)
            self.emit(low.Store(access, to, destination.offset + offset, piece))
        return None

    def address_of(self, place: Place) -> low.Expr:
        assert isinstance(place, InMemory)
        return self.plus(place.address, place.offset)


def _chunks(size: int) -> list[tuple[int, low.Access]]:
    """The offsets and widths of the fewest accesses that cover `size` bytes."""
    chunks, offset = [], 0
    for access in _CHUNKS:
        while size - offset >= access.size:
            chunks.append((offset, access))
            offset += access.size
    return chunks
