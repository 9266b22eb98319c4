"""From bytes back to an instruction, by the same table."""

from io import BytesIO
from typing import NamedTuple

from languages.mu.i386 import table
from languages.mu.i386.forms import REGISTERS, Byte, Imm, Mem, Mnemonic, Operand, Reg, Static
from languages.mu.i386.table import Row, Shape

LONGEST_INSTRUCTION = 15

_ROWS_BY_FIRST_BYTE: dict[int, list[Row]] = {}
for _row in table.ROWS:
    for _register in range(8 if Shape.IN_OPCODE in _row.shapes else 1):
        _ROWS_BY_FIRST_BYTE.setdefault(_row.opcode[0] + _register, []).append(_row)


class Decoded(NamedTuple):
    mnemonic: Mnemonic
    operands: list[Operand]  # where a jump goes is given as an immediate address
    length: int


def decode(code: bytes, address: int) -> Decoded | None:
    """The instruction at the start of `code`, which lies at `address`; None if there is none."""
    code = code.ljust(LONGEST_INSTRUCTION, b"\0")
    for row in _ROWS_BY_FIRST_BYTE.get(code[0], []):
        end = len(row.opcode)
        if code[1:end] == row.opcode[1:] and row.subop in (None, _split(code[end])[1]):
            return _decode_row(row, code, address)
    return None


def _decode_row(row: Row, code: bytes, address: int) -> Decoded | None:
    stream = BytesIO(code)
    stream.seek(len(row.opcode))
    operands: list[Operand] = []
    for shape in row.shapes:
        if shape in table.ADDRESSED_SHAPES:
            addressed = _addressed(stream)
            if addressed is None or (shape is Shape.M32 and isinstance(addressed, Reg)):
                return None
            operands.append(addressed)
        elif shape in table.REGISTER_SHAPES:
            operands.append(Reg(REGISTERS[_split(code[len(row.opcode)])[1]]))
        elif shape is Shape.IN_OPCODE:
            operands.append(Reg(REGISTERS[code[0] - row.opcode[0]]))
        elif shape is Shape.IMM8:
            operands.append(Byte(_signed(stream, 1)))
        else:
            value = _signed(stream, 4)
            operands.append(Imm(value + address + stream.tell() if shape is Shape.REL32 else value))
    return Decoded(row.mnemonic, operands, stream.tell())


def _addressed(stream: BytesIO) -> Operand | None:
    """None for the ways of addressing that the translator never uses."""
    mod, _, base = _split(stream.read(1)[0])
    if mod == table.MOD_REGISTER:
        return Reg(REGISTERS[base])
    if (mod, base) == (table.MOD_NO_DISPLACEMENT, table.RM_ABSOLUTE):
        return Static(None, _signed(stream, 4))
    index = table.NO_INDEX
    if base == table.RM_SIB:
        scale, index, base = _split(stream.read(1)[0])
        if scale or (mod, base) == (table.MOD_NO_DISPLACEMENT, table.RM_ABSOLUTE):
            return None
    displacement = _signed(stream, {table.MOD_DISP8: 1, table.MOD_DISP32: 4}.get(mod, 0))
    return Mem(REGISTERS[base], displacement, None if index == table.NO_INDEX else REGISTERS[index])


def _split(byte: int) -> tuple[int, int, int]:
    """The three fields of a ModRM or SIB byte."""
    return byte >> 6, byte >> 3 & 7, byte & 7


def _signed(stream: BytesIO, size: int) -> int:
    return int.from_bytes(stream.read(size), "little", signed=True)
