"""Whether the machine has an instruction, taking each variable for a register."""

from collections.abc import Sequence
from functools import lru_cache

from languages.x86 import forms as f
from languages.x86.mnemonics import BYTES, FLOAT_WIDTHS, Opcode, Width
from languages.x86.opcodes import SHAPES, Place
from languages.x86.registers import RCX, RSP

SYMBOLIC_OFFSET_LIMIT = 1 << 29  # leaves room in 32 bits for the address that the base stands for

_KIND_NAMES = {"r": "a register", "m": "memory", "i": "an immediate", "c": "%rcx"}


def fits(value: int, bits: int = 32) -> bool:
    return -1 << bits - 1 <= value < 1 << bits - 1


@lru_cache(maxsize=1 << 17)
def objection(
    opcode: Opcode, width: Width, operands: Sequence[f.Operand], spill_is_memory: bool
) -> str | None:
    """Why there is no such instruction, or None if there is one."""
    shape = SHAPES.get((opcode, width, len(operands)))
    if shape is None:
        return f"there is no '{opcode}' of the width '{width}' with {len(operands)} operands"
    in_memory = 0
    for operand, place in zip(operands, shape.places, strict=True):
        if isinstance(operand, f.Variable | f.Register):
            problem = _as_register(operand, place)
        elif isinstance(operand, f.Immediate | f.Static | f.Code):
            goes_to_register = opcode is Opcode.MOV and not _is_memory(operands[1], spill_is_memory)
            problem = _as_immediate(operand, place, goes_to_register)
        elif _is_memory(operand, spill_is_memory):
            in_memory += 1
            problem = _as_memory(operand, place, spill_is_memory)
            if opcode is Opcode.LEA and not isinstance(operand, f.Memory):
                problem = problem or "it has no address to take"
        else:
            problem = None if "r" in place.kinds else _expected(place)
        if problem:
            return f"{operand!r} cannot stand here: {problem}"
    return "at most one operand may be in memory" if in_memory > 1 else None


def _is_memory(operand: f.Operand, spill_is_memory: bool) -> bool:
    return spill_is_memory if isinstance(operand, f.Spill) else not isinstance(operand, f.Location)


def _expected(place: Place) -> str:
    return "it must be " + " or ".join(_KIND_NAMES[kind] for kind in place.kinds)


def _as_register(operand: f.Variable | f.Register, place: Place) -> str | None:
    if "r" not in place.kinds and not ("c" in place.kinds and operand is RCX):
        return _expected(place)
    if operand.floating != (place.width in FLOAT_WIDTHS):
        return f"it must hold {'an integer' if operand.floating else 'a float'}"
    return None


def _as_immediate(operand: f.Operand, place: Place, goes_to_register: bool) -> str | None:
    if "i" not in place.kinds:
        return _expected(place)
    if not isinstance(operand, f.Immediate):
        return None if place.width is Width.Q else "an address has the width 'q'"
    bits = min(8 * BYTES[place.width], 64 if goes_to_register else 32)
    return None if fits(operand.value, bits) else f"it must fit in {bits} bits, with its sign"


def _as_memory(operand: f.Operand, place: Place, spill_is_memory: bool) -> str | None:
    if "m" not in place.kinds:
        return _expected(place)
    if isinstance(operand, f.FloatConstant):
        is_read_as_float = place.width in FLOAT_WIDTHS and not place.is_written
        return None if is_read_as_float else "it can only be read, as a float"
    if not isinstance(operand, f.Memory):
        return None
    for part in (operand.base, operand.index):
        if isinstance(part, f.Variable | f.Register) and part.floating:
            return "an address is made of integers"
        if isinstance(part, f.Spill) and spill_is_memory:
            return "an address is made of registers"
    if operand.scale not in (1, 2, 4, 8) or operand.index is RSP:
        return "the scale is 1, 2, 4 or 8, and the index is not %rsp"
    is_symbolic = isinstance(operand.base, f.Static | f.FrameArea)
    if not fits(operand.offset) or (is_symbolic and abs(operand.offset) > SYMBOLIC_OFFSET_LIMIT):
        return "its offset is too large"
    return None
