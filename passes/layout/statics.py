"""The program's static data: globals, strings, constant cells and closures that capture nothing."""

import struct
from collections.abc import Sequence

from languages.core import forms as f
from languages.core.layout import VECTOR_HEADER
from languages.core.type_of import Types
from languages.core.types import F32, U8, Type
from languages.low import forms as low
from nanopass import NameSupply
from passes.layout.representation import Representation, function_name


class Statics:
    def __init__(self, program: f.Program, representation: Representation) -> None:
        self.types = Types(program)
        self.representation = representation
        self.word_size = representation.word.size
        self.data = [
            low.StaticData(function_name(each.name), max(representation.size(each.type), 1), [])
            for each in program.globals
        ]
        self.names = NameSupply(taken=[each.name for each in self.data])
        self.owner = ""  # the function being laid out, after which its constants are named
        self.by_node: dict[f.Expr, str] = {}
        self.by_contents: dict[object, str] = {}

    def closure(self, function: str) -> low.Expr:
        code = function_name(function)
        if code not in self.by_contents:
            self.by_contents[code] = name = self.names.claim(f"{code}.closure")
            self.data.append(low.StaticData(name, self.word_size, [low.CodeAddress(code)]))
        return low.StaticAddress(self.by_contents[code])

    def constant(self, e: f.Static | f.String) -> low.StaticAddress:
        """Equal constants share one cell."""
        if e not in self.by_node:
            pointers: dict[int, str] = {}
            image = self.text(e) if isinstance(e, f.String) else self.cell(e.value, pointers)
            key = image, tuple(pointers.items())
            if key not in self.by_contents:
                kind = "text" if isinstance(e, f.String) else "constant"
                self.by_contents[key] = name = self.names.fresh(f"{self.owner}.{kind}")
                self.data.append(low.StaticData(name, len(image), self.pieces(image, pointers)))
            self.by_node[e] = self.by_contents[key]
        return low.StaticAddress(self.by_node[e])

    def text(self, e: f.String) -> bytes:
        encoded = e.text.encode("utf-8" if e.element is U8 else "utf-32-le", "surrogatepass")
        length = len(encoded) // (e.element.bits // 8)
        return length.to_bytes(VECTOR_HEADER, "little") + encoded

    def cell(self, value: f.Expr, pointers: dict[int, str]) -> bytes:
        """The bytes of a value, with zeros where `pointers` are to go."""
        image = bytearray(max(self.representation.size(self.types.of(value)), 1))
        for part, type_, first, width in self.parts(value):
            if isinstance(part, f.Static | f.String):
                pointers[first // 8] = self.constant(part).name
                continue
            where = slice(first // 8, -(-(first + width) // 8))
            bits = _bits_of(part, type_) % (1 << width) << first % 8
            merged = int.from_bytes(image[where], "little") | bits
            image[where] = merged.to_bytes(where.stop - where.start, "little")
        return bytes(image)

    def parts(self, value: f.Expr) -> list[tuple[f.Expr | int, Type, int, int]]:
        """Each atom or fixed number in a value, with its type, first bit and width."""
        size = self.representation.size
        if isinstance(value, f.ArrayOf):
            width = 8 * size(value.element)
            return [(e, value.element, i * width, width) for i, e in enumerate(value.values)]
        if not isinstance(value, f.Construct):
            type_ = self.types.of(value)
            return [(value, type_, 0, 8 * size(type_))]
        parts: list[tuple[f.Expr | int, Type, int, int]] = []
        given, layout = iter(value.values), self.representation.layout
        for member in layout.data[value.data].variant[value.variant].members:
            offset, shift = layout.position(value.data, value.variant, member.name)
            width = 8 * size(member.type) if member.bits is None else member.bits
            part = next(given) if member.fixed is None else member.fixed
            parts.append((part, member.type, 8 * offset + shift, width))
        return parts

    def pieces(
        self, image: bytes, pointers: dict[int, str]
    ) -> Sequence[low.Bytes | low.StaticAddress]:
        pieces: list[low.Bytes | low.StaticAddress] = []
        start = 0
        for offset, name in pointers.items():
            if offset > start:
                pieces.append(low.Bytes(image[start:offset]))
            pieces.append(low.StaticAddress(name))
            start = offset + self.word_size
        rest = image[start:].rstrip(b"\0")
        return [*pieces, low.Bytes(rest)] if rest else pieces


def _bits_of(part: f.Expr | int, type_: Type) -> int:
    if isinstance(part, f.Float):
        return int.from_bytes(struct.pack("<f" if type_ is F32 else "<d", part.value), "little")
    if isinstance(part, f.Int | f.Bool):
        return int(part.value)
    return part if isinstance(part, int) else 0
