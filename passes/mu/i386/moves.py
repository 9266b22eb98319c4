"""Move values of any size. Every register may hold a variable, so each one used is put back."""

from languages.mu.i386.forms import (
    EAX,
    ECX,
    EDI,
    ESI,
    AddressOf,
    Byte,
    Imm,
    Mem,
    Operand,
    Reg,
    Register,
)
from languages.mu.i386.forms import Mnemonic as M
from languages.mu.layout import WORD
from passes.mu.i386.assembler import Assembler, Memory, plus

TOP = Mem(Register.ESP, 0)
_MOST_UNROLLED_BYTES = 32


def move(code: Assembler, destination: Operand, source: Operand, size: int) -> None:
    """A byte is widened in a register, and a literal fills each word of a ref."""
    if isinstance(destination, Reg):
        is_byte = size == 1 and isinstance(source, Memory)
        code.emit(M.MOVZX if is_byte else M.MOV, destination, source)
        return
    assert isinstance(destination, Memory)
    if isinstance(source, Memory):
        _copy(code, destination, source, size)
    elif size == 1:
        code.emit(M.MOVB, destination, Byte(source.value) if isinstance(source, Imm) else source)
    else:
        for offset in range(0, size, WORD):
            code.emit(M.MOV, plus(destination, offset), source)


def push(code: Assembler, source: Operand, size: int) -> None:
    if not isinstance(source, Memory):
        for _ in range(0, size, WORD):
            code.emit(M.PUSH, source)
    elif _is_few_words(size):
        for offset in reversed(range(0, size, WORD)):
            code.emit(M.PUSH, plus(source, offset))
    else:
        code.move_stack(-(size + -size % WORD))
        _copy(code, TOP, source, size)


def pop(code: Assembler, destination: Operand, size: int) -> None:
    if isinstance(destination, Memory) and _is_few_words(size):
        for offset in range(0, size, WORD):
            code.emit(M.POP, plus(destination, offset))
    elif size == WORD:
        code.emit(M.POP, destination)
    else:
        move(code, destination, TOP, size)
        code.move_stack(size + -size % WORD)


def push_address(code: Assembler, memory: Memory) -> None:
    if isinstance(memory, Mem):
        code.emit(M.PUSH, Reg(memory.base))
        if memory.displacement:
            code.emit(M.ADD, TOP, Imm(memory.displacement))
    else:
        assert memory.symbol
        code.emit(M.PUSH, AddressOf(memory.symbol, memory.displacement))


def zero(code: Assembler, memory: Memory, size: int) -> None:
    """`size` is a whole number of words."""
    if _is_few_words(size):
        move(code, memory, Imm(0), size)
        return
    code.emit(M.PUSHAD)
    code.emit(M.LEA, EDI, memory)
    code.emit(M.MOV, ECX, Imm(size))
    code.emit(M.MOV, EAX, Imm(0))
    code.emit(M.REP_STOSB)
    code.emit(M.POPAD)


def _copy(code: Assembler, destination: Memory, source: Memory, size: int) -> None:
    if _is_few_words(size):
        push(code, source, size)
        pop(code, destination, size)
        return
    borrowed = [ESI, EDI, ECX]
    for register in borrowed:
        code.emit(M.PUSH, register)
    # Either address may be in ESI or EDI, so neither is overwritten until both have been used.
    push_address(code, _after_pushes(destination, len(borrowed)))
    code.emit(M.LEA, ESI, _after_pushes(source, len(borrowed) + 1))
    code.emit(M.POP, EDI)
    code.emit(M.MOV, ECX, Imm(size))
    code.emit(M.REP_MOVSB)
    for register in reversed(borrowed):
        code.emit(M.POP, register)


def _after_pushes(memory: Memory, count: int) -> Memory:
    has_moved = isinstance(memory, Mem) and memory.base is Register.ESP
    return plus(memory, count * WORD) if has_moved else memory


def _is_few_words(size: int) -> bool:
    return size % WORD == 0 and size <= _MOST_UNROLLED_BYTES
