"""The text of the i386 target: each source line, then its bytes with their fields named.

# x/EBX <- add s
08048106  03 5c 25 f8    03/opcode/add 1/mod 3/r32/EBX 4/rm32/SIB 0/scale ... -8/disp8
"""

from collections.abc import Iterator
from functools import lru_cache

from languages.mu.i386 import table
from languages.mu.i386.decoding import decode
from languages.mu.i386.encoding import Fields, bytes_of
from languages.mu.i386.forms import (
    REGISTERS,
    Data,
    Encoded,
    Field,
    Label,
    Program,
    Reg,
    Role,
    Routine,
    SourceLine,
)
from nanopass import Node, Options

Line = tuple[str, Node | None]  # with the node that it comes from

_BYTES_IN_A_ROW = 16


def listing(program: Program, options: Options) -> str:
    return "".join(f"{text}\n" for text, _ in lines_of(program, options))


def lines_of(program: Program, options: Options) -> list[Line]:
    lines: list[Line] = []
    for routine in program.routines:
        lines += [("", None), *_routine(routine)]
    for data in program.data:
        lines += [("", None), *((text, data) for text in _data(data))]
    return lines[1:]


def _routine(routine: Routine) -> Iterator[Line]:
    yield f"{routine.name}:", routine
    address = routine.address or 0
    for item in routine.body:
        match item:
            case SourceLine(text):
                yield f"  # {text}", item
            case Label(symbol):
                yield f"{symbol}:", item
            case Encoded(fields):
                yield f"    {address:08x}  {_instruction(tuple(fields))}", item
                address += len(bytes_of(tuple(fields)))


@lru_cache(maxsize=1 << 16)
def _instruction(fields: Fields) -> str:
    code = bytes_of(fields)
    known = [field for field in fields if isinstance(field, Field)]
    mod = next((field.value for field in known if field.role is Role.MOD), None)
    words = [_field(field, mod) for field in known]
    if decoded := decode(code, 0):
        words[0] += f"/{decoded.mnemonic.value}"
        if mod is None:  # then a register can only be part of the opcode
            registers = [each.register for each in decoded.operands if isinstance(each, Reg)]
            words[0] += "".join(f"/{register.value}" for register in registers)
    return f"{code.hex(' '):<23}  {' '.join(words)}"


def _field(field: Field, mod: int | None) -> str:
    """`value/role`, and after it what the value means, as in Mu's design note."""
    role, value = field.role, field.value
    if role is Role.OPCODE:
        return f"{value:02x}/opcode"
    if field.of:
        return f"{value if role is Role.REL32 else hex(value)}/{role.value}/{field.of}"
    if role is Role.RM32 and mod != table.MOD_REGISTER and value == table.RM_SIB:
        return f"{value}/rm32/SIB"
    if role is Role.RM32 and (mod, value) == (table.MOD_NO_DISPLACEMENT, table.RM_ABSOLUTE):
        return f"{value}/rm32/absolute"
    if role is Role.INDEX and value == table.NO_INDEX:
        return f"{value}/index/none"
    if role in (Role.R32, Role.RM32, Role.INDEX, Role.BASE):
        return f"{value}/{role.value}/{REGISTERS[value].value}"
    return f"{value}/{role.value}"


def _data(data: Data) -> Iterator[str]:
    yield f"{data.name}:"
    address = data.address or 0
    for start in range(0, len(data.contents), _BYTES_IN_A_ROW):
        row = data.contents[start : start + _BYTES_IN_A_ROW]
        yield f"    {address + start:08x}  {row.hex(' ')}"
    if zeros := data.size - len(data.contents):
        yield f"    {address + len(data.contents):08x}  00 * {zeros}"
