"""What one statement reads and writes, and whether addresses and the flags outlive it."""

from collections.abc import Sequence

from languages.mu.calls import arguments_of
from languages.mu.forms import (
    CALLS,
    Arithmetic,
    Assignment,
    Block,
    Call,
    Copy,
    Divide,
    Function,
    Jump,
    Not,
    Operation,
    Program,
    Return,
    Stmt,
    Transfer,
)
from languages.mu.operands import InRegister, Place, Through, type_of
from languages.mu.types import Address, is_scalar
from nanopass import Node, at


def outputs_of(s: Stmt) -> Sequence[Place]:
    match s:
        case Assignment():
            return [s.output]
        case Divide():
            return [s.quotient, s.remainder]
        case Call():
            return s.outputs
        case Transfer() if s.output:
            return [s.output]
    return []


def registers_written(s: Stmt) -> list[InRegister]:
    return [place for place in outputs_of(s) if isinstance(place, InRegister)]


def registers_read(s: Stmt, function: Function, program: Program) -> list[InRegister]:
    """The register variables whose values `s` needs. Even writing to `*p` reads p."""
    if not isinstance(s, Operation):
        return []
    outputs = outputs_of(s)
    operands: list[Node] = [place for place in outputs if isinstance(place, Through)]
    operands += s.children()[len(outputs) :]
    match s:
        case Not() | Divide() | Arithmetic(start=None):
            operands.append(outputs[0])
        case Call():
            operands = [each.source for each in arguments_of(s, program.function_named[s.function])]
        case Return(values=()):
            with at(s.span):
                operands += [
                    InRegister(each.name, each.register, each.type)
                    for each in function.outputs
                    if each.register
                ]
    operands = [_pointer(each) if isinstance(each, Through) else each for each in operands]
    return [each for each in operands if isinstance(each, InRegister)]


def _pointer(memory: Through) -> InRegister:
    with at(memory.span):
        return InRegister(memory.name, memory.register, Address(memory.type))


def ends_addresses(s: Stmt) -> bool:
    return isinstance(s, (Block, Jump, *CALLS))


def keeps_flags(s: Stmt) -> bool:
    return isinstance(s, Block | Jump) or (isinstance(s, Copy) and is_scalar(type_of(s.output)))
