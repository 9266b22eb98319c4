"""From an instruction to its fields, by the table, and from fields to bytes."""

from collections.abc import Sequence
from functools import lru_cache

from languages.mu.i386 import table
from languages.mu.i386.forms import (
    NUMBER_OF,
    AddressOf,
    Byte,
    Field,
    Hole,
    Imm,
    Mem,
    Mnemonic,
    Operand,
    Reg,
    Register,
    Role,
    Static,
    Target,
)
from languages.mu.i386.table import Row, Shape
from languages.mu.layout import wrap

Fields = tuple[Field | Hole, ...]

BITS = {
    **dict.fromkeys([Role.MOD, Role.SCALE], 2),
    **dict.fromkeys([Role.SUBOP, Role.R32, Role.RM32, Role.INDEX, Role.BASE], 3),
    **dict.fromkeys([Role.OPCODE, Role.DISP8, Role.IMM8], 8),
    **dict.fromkeys([Role.DISP32, Role.IMM32, Role.REL32], 32),
}


@lru_cache(maxsize=1 << 16)
def encode(mnemonic: Mnemonic, operands: tuple[Operand, ...]) -> Fields | None:
    """None if i386 has no such instruction."""
    for row in table.ROWS:
        is_candidate = row.mnemonic is mnemonic and len(row.shapes) == len(operands)
        if is_candidate and all(map(_fits, operands, row.shapes)):
            return _fields(row, operands)
    return None


def _fits(operand: Operand, shape: Shape) -> bool:
    match operand:
        case Reg(register) if shape in (Shape.R8, Shape.RM8):
            return NUMBER_OF[register] < 4  # the other numbers mean AH, CH, DH and BH
        case Reg():
            return shape in (Shape.R32, Shape.RM32, Shape.IN_OPCODE)
        case Mem(index=index) | Static(index=index):
            return shape in table.ADDRESSED_SHAPES and index is not Register.ESP
        case Imm() | AddressOf():
            return shape is Shape.IMM32
        case Byte(value):
            return shape is Shape.IMM8 and -128 <= value <= 255
    return shape is Shape.REL32


def _fields(row: Row, operands: Sequence[Operand]) -> Fields:
    opcode = list(row.opcode)
    middle = [] if row.subop is None else [Field(Role.SUBOP, row.subop)]
    addressing: list[Field | Hole] = []
    immediates: list[Field | Hole] = []
    for operand, shape in zip(operands, row.shapes, strict=True):
        match operand:
            case _ if shape in table.ADDRESSED_SHAPES:
                addressing = _addressing(operand)
            case Reg(register) if shape is Shape.IN_OPCODE:
                opcode[-1] += NUMBER_OF[register]
            case Reg(register):
                middle = [Field(Role.R32, NUMBER_OF[register])]
            case Imm(value):
                immediates.append(Field(Role.IMM32, wrap(value)))
            case Byte(value):
                immediates.append(Field(Role.IMM8, value))
            case AddressOf(symbol, offset):
                immediates.append(Hole(Role.IMM32, symbol, offset))
            case Target(symbol):
                immediates.append(Hole(Role.REL32, symbol, 0))
    opcodes = [Field(Role.OPCODE, byte) for byte in opcode]
    return (*opcodes, *addressing[:1], *middle, *addressing[1:], *immediates)


def _addressing(operand: Operand) -> list[Field | Hole]:
    """The mod field, then rm32 and whatever follows the ModRM byte."""
    match operand:
        case Reg(register):
            return [Field(Role.MOD, table.MOD_REGISTER), Field(Role.RM32, NUMBER_OF[register])]
        case Static(symbol, offset, index):
            mod = table.MOD_DISP32 if index else table.MOD_NO_DISPLACEMENT
            rm32 = NUMBER_OF[index] if index else table.RM_ABSOLUTE
            where = Hole(Role.DISP32, symbol, offset) if symbol else Field(Role.DISP32, offset)
            return [Field(Role.MOD, mod), Field(Role.RM32, rm32), where]
    assert isinstance(operand, Mem)
    base, displacement = NUMBER_OF[operand.base], wrap(operand.displacement or 0)
    if operand.displacement is None and operand.base is not Register.EBP:
        mod, tail = table.MOD_NO_DISPLACEMENT, []
    elif -128 <= displacement <= 127:
        mod, tail = table.MOD_DISP8, [Field(Role.DISP8, displacement)]
    else:
        mod, tail = table.MOD_DISP32, [Field(Role.DISP32, displacement)]
    # ESP as a base needs a SIB byte. EBP does not, but the design note gives it one.
    if operand.index is None and operand.base not in (Register.ESP, Register.EBP):
        return [Field(Role.MOD, mod), Field(Role.RM32, base), *tail]
    added = NUMBER_OF[operand.index] if operand.index else table.NO_INDEX
    sib = [Field(Role.SCALE, 0), Field(Role.INDEX, added), Field(Role.BASE, base)]
    return [Field(Role.MOD, mod), Field(Role.RM32, table.RM_SIB), *sib, *tail]


@lru_cache(maxsize=1 << 16)
def bytes_of(fields: Fields) -> bytes:
    """Small fields fill a byte from its top, and words are little-endian. A hole is zeros."""
    code = bytearray()
    pending = pending_bits = 0
    for field in fields:
        bits = BITS[field.role]
        pending = pending << bits | (field.value if isinstance(field, Field) else 0) % (1 << bits)
        pending_bits += bits
        if pending_bits % 8 == 0:
            code += pending.to_bytes(pending_bits // 8, "little")
            pending = pending_bits = 0
    return bytes(code)
