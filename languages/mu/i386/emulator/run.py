"""Load a program, follow its jumps, and stand in for Linux."""

from collections.abc import Callable
from typing import NoReturn

from languages.low.streams import Exit, Streams
from languages.mu.i386.addresses import Addresses
from languages.mu.i386.decoding import Decoded, decode
from languages.mu.i386.emulator.processor import MASK, Processor
from languages.mu.i386.encoding import bytes_of
from languages.mu.i386.forms import (
    ENTRY,
    AddressOf,
    Encoded,
    Imm,
    Instruction,
    Mnemonic,
    Operand,
    Program,
    Register,
    Static,
    Target,
)
from languages.mu.i386.runtime import with_runtime
from nanopass import Machine, Stuck

_EXIT, _READ, _WRITE = 1, 3, 4

_JUMPS: dict[Mnemonic, Callable[[Processor], bool]] = {
    Mnemonic.JMP: lambda p: True,
    Mnemonic.JO: lambda p: p.overflow,
    Mnemonic.JE: lambda p: p.zero,
    Mnemonic.JNE: lambda p: not p.zero,
    Mnemonic.JL: lambda p: p.sign != p.overflow,
    Mnemonic.JGE: lambda p: p.sign == p.overflow,
    Mnemonic.JLE: lambda p: p.zero or p.sign != p.overflow,
    Mnemonic.JG: lambda p: not p.zero and p.sign == p.overflow,
    Mnemonic.JB: lambda p: p.carry,
    Mnemonic.JAE: lambda p: not p.carry,
    Mnemonic.JBE: lambda p: p.carry or p.zero,
    Mnemonic.JA: lambda p: not (p.carry or p.zero),
}


def run(program: Program, machine: Machine) -> int:
    program = with_runtime(program)
    addresses = Addresses(program)
    processor = Processor(addresses.data_start, addresses.end)
    for data in program.data:
        where = processor.range(addresses.of[data.name], len(data.contents))
        processor.memory[where] = data.contents
    try:
        _execute(_load(program, addresses), addresses.of[ENTRY], processor, machine)
    except Exit as end:
        return end.status
    finally:
        processor.memory.close()


def _load(program: Program, addresses: Addresses) -> dict[int, Decoded | None]:
    code: dict[int, Decoded | None] = {}
    for routine in program.routines:
        for address, item in addresses.items(routine):
            if isinstance(item, Encoded):
                code[address] = decode(bytes_of(addresses.filled(item, address)), address)
            elif isinstance(item, Instruction):
                operands = [_without_symbol(each, addresses) for each in item.operands]
                code[address] = Decoded(item.mnemonic, operands, 1)
    return code


def _without_symbol(operand: Operand, addresses: Addresses) -> Operand:
    match operand:
        case Target(symbol):
            return Imm(addresses.of[symbol])
        case AddressOf(symbol, offset):
            return Imm(addresses.of[symbol] + offset)
        case Static(str(symbol), offset, index):
            return Static(None, addresses.of[symbol] + offset, index)
    return operand


def _execute(
    code: dict[int, Decoded | None], address: int, processor: Processor, machine: Machine
) -> NoReturn:
    streams = Streams(machine)
    while instruction := code.get(address):
        mnemonic, operands, length = instruction
        following = address + length
        if mnemonic in _JUMPS:
            following = processor.get(operands[0]) if _JUMPS[mnemonic](processor) else following
        elif mnemonic is Mnemonic.CALL:
            processor.push(following)
            following = processor.get(operands[0])
        elif mnemonic is Mnemonic.RET:
            following = processor.pop()
        elif mnemonic is Mnemonic.INT:
            processor.registers[Register.EAX] = _call_linux(processor, streams) & MASK
        else:
            processor.compute(mnemonic, operands)
        if following <= address:  # every loop and every recursion goes back at least once
            machine.step()
        address = following
    raise Stuck(f"control reached the address {address:#x}, where no instruction starts")


def _call_linux(processor: Processor, streams: Streams) -> int:
    call, address, count, stream = list(processor.registers.values())[:4]  # EAX, ECX, EDX, EBX
    if call == _EXIT:
        streams.exit(stream)
    if call == _WRITE:
        return streams.write(stream, processor.memory[processor.range(address, count)])
    if call != _READ or stream != 0:
        raise Stuck(f"Linux's call {call} on the stream {stream}, which the runtime never makes")
    data = streams.read(count)
    processor.memory[processor.range(address, len(data))] = data
    return len(data)
