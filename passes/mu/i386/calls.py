"""The calling convention: the caller pushes operands, last first, and pops the outputs back."""

from languages.mu import forms as mu
from languages.mu.calls import arguments_of
from languages.mu.i386 import runtime
from languages.mu.i386.forms import (
    EAX,
    EBP,
    ESP,
    AddressOf,
    Imm,
    Operand,
    Reg,
    Register,
    Static,
    Target,
)
from languages.mu.i386.forms import Mnemonic as M
from languages.mu.i386.framed import Enter
from languages.mu.layout import WORD
from languages.mu.limits import Fault
from languages.mu.operands import Literal, String, type_of
from languages.mu.statements.results import ref_type
from languages.mu.types import CHAR, Array
from passes.mu.i386.assembler import Assembler, Memory, plus
from passes.mu.i386.lengths import set_payload_lengths
from passes.mu.i386.moves import pop, push, push_address

_STDOUT = 1


def enter(frame: Enter, pushed_bytes: int, code: Assembler) -> None:
    """`pushed_bytes` is the most that one of the function's own calls will push."""
    code.emit(M.PUSH, EBP)
    code.emit(M.MOV, EBP, ESP)
    if frame.size:
        code.emit(M.SUB, ESP, Imm(frame.size))
    code.emit(M.CMP, ESP, AddressOf(runtime.STACK, runtime.STACK_MARGIN + pushed_bytes))
    code.trap_on(M.JL, Fault.OUT_OF_STACK)  # signed, since a huge frame can take ESP below 0
    for register in frame.saved:
        code.emit(M.PUSH, Reg(Register(register.value)))


def leave(frame: Enter, code: Assembler) -> None:
    for register in reversed(frame.saved):
        code.emit(M.POP, Reg(Register(register.value)))
    code.emit(M.MOV, ESP, EBP)
    code.emit(M.POP, EBP)
    code.emit(M.RET)


def select_call(call: mu.Call, callee: mu.Function, code: Assembler) -> None:
    arguments = arguments_of(call, callee)
    for parameter, source, _ in reversed(arguments):
        push(code, code.operand(source), code.layout.size(parameter.type))
    code.emit(M.CALL, Target(callee.name))
    unwanted = 0
    for parameter, _, destination in arguments:
        if destination:
            code.move_stack(unwanted)
            pop(code, code.operand(destination), code.layout.size(parameter.type))
            unwanted = 0
        else:
            unwanted += code.layout.stack_size(parameter.type)
    code.move_stack(unwanted)


def select_built_in(s: mu.Stmt, code: Assembler) -> None:
    match s:
        case mu.Alloc():
            _alloc(s, code)
        case mu.Free(ref):
            push_address(code, code.memory(ref))
            _call_runtime(code, runtime.FREE, 1)
        case mu.Transfer():
            _transfer(s, code)
        case mu.Print(String(data) as text):
            write = mu.Transfer(mu.Way.WRITE, None, Literal(_STDOUT), text, Literal(len(data)))
            _transfer(write, code)
        case mu.Print(number) | mu.Exit(number):
            code.emit(M.PUSH, code.operand(number))
            _call_runtime(code, runtime.PRINT if isinstance(s, mu.Print) else runtime.EXIT, 1)


def _call_runtime(code: Assembler, symbol: str, unwanted_words: int) -> None:
    code.emit(M.CALL, Target(symbol))
    code.move_stack(unwanted_words * WORD)


def _alloc(s: mu.Alloc, code: Assembler) -> None:
    target, ref = ref_type(s.output).target, code.memory(s.output)
    if s.count and isinstance(target, Array):
        arguments = [code.operand(s.count), Imm(code.layout.size(target.element)), Imm(WORD)]
    else:
        arguments = [Imm(1), Imm(code.layout.size(target)), Imm(0)]
    for argument in reversed(arguments):
        code.emit(M.PUSH, argument)
    push_address(code, ref)
    _call_runtime(code, runtime.ALLOC, 4)
    set_payload_lengths(code, ref, target)


def _transfer(s: mu.Transfer, code: Assembler) -> None:
    start, length = _buffer(s, code)
    code.emit(M.PUSH, code.operand(s.count))
    code.emit(M.PUSH, length)
    push_address(code, start)
    code.emit(M.PUSH, code.operand(s.stream))
    symbol = runtime.READ if s.way is mu.Way.READ else runtime.WRITE
    _call_runtime(code, symbol, 3 if s.output else 4)
    if s.output:
        code.emit(M.POP, EAX)


def _buffer(s: mu.Transfer, code: Assembler) -> tuple[Memory, Operand]:
    """Where its bytes start, and how many there are."""
    if isinstance(s.buffer, String):
        return Static(code.needs.string(s.buffer.data), 0), Imm(len(s.buffer.data))
    memory = code.memory(s.buffer)
    return (memory, Imm(1)) if type_of(s.buffer) is CHAR else (plus(memory, WORD), memory)
