"""Set the length words in a new, zeroed object: all that it needs to be a valid value.

Each type that holds arrays gets one routine, so the code grows with the declarations and not with
the objects. A routine takes the object's address in EDI, and leaves EDI just past the object.
"""

from collections.abc import Iterator

from languages.mu.i386.forms import ECX, EDI, Imm, Label, Mem, Register, Routine, Target
from languages.mu.i386.forms import Mnemonic as M
from languages.mu.layout import WORD, Layout, Member
from languages.mu.types import Array, Kind, Type
from passes.mu.i386.assembler import Assembler, Memory, Needs, plus

_LENGTH = Mem(Register.EDI, 0)


def set_lengths(code: Assembler, memory: Memory, type: Type) -> None:
    if isinstance(type, Array) and not _has_lengths(code, type.element):
        code.emit(M.MOV, memory, Imm(code.layout.size(type) - WORD))
    elif _has_lengths(code, type):
        code.emit(M.PUSH, EDI)
        code.emit(M.LEA, EDI, memory)
        _visit(code, type)
        code.emit(M.POP, EDI)


def set_payload_lengths(code: Assembler, ref: Memory, type: Type) -> None:
    """The allocator has already set the length of an array with no fixed size."""
    inner = type.element if isinstance(type, Array) and type.count is None else type
    if _has_lengths(code, inner):
        code.emit(M.PUSH, EDI)
        code.emit(M.MOV, EDI, plus(ref, WORD))
        code.emit(M.ADD, EDI, Imm(WORD))
        _visit(code, type)
        code.emit(M.POP, EDI)


def length_setters(layout: Layout, needs: Needs) -> Iterator[Routine]:
    """The routines that have been asked for, and those that they ask for in turn."""
    for type, symbol in needs.length_setters_to_write:  # it grows meanwhile
        code = Assembler(symbol, layout, needs)
        if isinstance(type, Array):
            _array(code, type)
        else:
            _members(code, type)
        code.emit(M.RET)
        yield Routine(symbol, code.items)


def _visit(code: Assembler, type: Type) -> None:
    code.emit(M.CALL, Target(code.needs.length_setter(type)))


def _array(code: Assembler, type: Array) -> None:
    if type.count is not None:
        code.emit(M.MOV, _LENGTH, Imm(code.layout.size(type) - WORD))
    if not _has_lengths(code, type.element):
        code.emit(M.ADD, EDI, Imm(code.layout.size(type)))
        return
    again, done = f"{code.name}:again", f"{code.name}:done"
    code.emit(M.PUSH, ECX)
    code.emit(M.MOV, ECX, _LENGTH)
    code.emit(M.ADD, EDI, Imm(WORD))
    code.emit(M.ADD, ECX, EDI)
    code.items.append(Label(again))
    code.emit(M.CMP, EDI, ECX)
    code.emit(M.JAE, Target(done))
    _visit(code, type.element)
    code.emit(M.JMP, Target(again))
    code.items.append(Label(done))
    code.emit(M.POP, ECX)


def _members(code: Assembler, type: Type) -> None:
    passed = 0
    for member in _initial_members(code.layout, type):
        if _has_lengths(code, member.type):
            code.emit(M.ADD, EDI, Imm(member.offset - passed))
            _visit(code, member.type)
            passed = member.offset + code.layout.size(member.type)
    code.emit(M.ADD, EDI, Imm(code.layout.size(type) - passed))


def _initial_members(layout: Layout, type: Type) -> list[Member]:
    members = list(layout.members(type).values())
    return members[:1] if layout.kind(type) is Kind.CHOICE else members


def _has_lengths(code: Assembler, type: Type) -> bool:
    known = code.needs.has_lengths
    if type not in known:
        inside = [_has_lengths(code, each.type) for each in _initial_members(code.layout, type)]
        known[type] = isinstance(type, Array) or any(inside)
    return known[type]
