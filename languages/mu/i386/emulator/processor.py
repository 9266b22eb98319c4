"""The registers, flags and memory of an i386, and the instructions that only compute."""

import mmap
import operator
from collections.abc import Callable, Sequence

from languages.arithmetic import divide
from languages.mu.i386.forms import Byte, Imm, Mem, Mnemonic, Operand, Reg, Register, Static
from languages.mu.layout import WORD, wrap
from nanopass import Stuck

MASK = 2**32 - 1

_OPERATIONS: dict[Mnemonic, Callable[[int, int], int]] = {
    Mnemonic.ADD: operator.add,
    Mnemonic.SUB: operator.sub,
    Mnemonic.CMP: operator.sub,
    Mnemonic.AND: operator.and_,
    Mnemonic.TEST: operator.and_,
    Mnemonic.OR: operator.or_,
    Mnemonic.XOR: operator.xor,
    Mnemonic.IMUL: operator.mul,
}


class Processor:
    """Words are held unsigned. Only the data is in `memory`, so code cannot be read or changed."""

    def __init__(self, start: int, end: int) -> None:
        self.start, self.end = start, end
        self.memory = mmap.mmap(-1, end - start + 1)  # zeros that cost nothing until touched
        self.registers = dict.fromkeys(Register, 0)
        self.zero = self.sign = self.carry = self.overflow = False

    def range(self, address: int, size: int) -> slice:
        if size and not self.start <= address <= self.end - size:
            raise Stuck(f"{size} bytes at the address {address:#x} are outside the data")
        return slice(address - self.start, address - self.start + size)

    def address(self, operand: Operand) -> int:
        assert isinstance(operand, Mem | Static)
        base = self.registers[operand.base] if isinstance(operand, Mem) else 0
        index = self.registers[operand.index] if operand.index else 0
        return (base + index + (operand.displacement or 0)) & MASK

    def get(self, operand: Operand, size: int = WORD) -> int:
        if isinstance(operand, Reg):
            return self.registers[operand.register] % (1 << 8 * size)
        if isinstance(operand, Imm | Byte):
            return operand.value % (1 << 8 * size)
        return int.from_bytes(self.memory[self.range(self.address(operand), size)], "little")

    def set(self, operand: Operand, value: int, size: int = WORD) -> None:
        value %= 1 << 8 * size
        if isinstance(operand, Reg):
            kept = self.registers[operand.register] >> 8 * size << 8 * size
            self.registers[operand.register] = kept | value
        else:
            self.memory[self.range(self.address(operand), size)] = value.to_bytes(size, "little")

    def push(self, value: int) -> None:
        self.registers[Register.ESP] = top = self.registers[Register.ESP] - WORD & MASK
        self.memory[self.range(top, WORD)] = value.to_bytes(WORD, "little")

    def pop(self) -> int:
        top = self.registers[Register.ESP]
        self.registers[Register.ESP] = top + WORD
        return int.from_bytes(self.memory[self.range(top, WORD)], "little")

    def compute(self, mnemonic: Mnemonic, operands: Sequence[Operand]) -> None:
        get, registers = self.get, self.registers
        match mnemonic:
            case Mnemonic.MOV:
                self.set(operands[0], get(operands[1]))
            case _ if mnemonic in _OPERATIONS:
                result = self.operate(_OPERATIONS[mnemonic], get(operands[-2]), get(operands[-1]))
                if mnemonic not in (Mnemonic.CMP, Mnemonic.TEST):
                    self.set(operands[0], result)
            case Mnemonic.LEA:
                self.set(operands[0], self.address(operands[1]))
            case Mnemonic.PUSH:
                self.push(get(operands[0]))
            case Mnemonic.POP:
                self.set(operands[0], self.pop())
            case Mnemonic.MOVZX | Mnemonic.MOVB:
                self.set(operands[0], get(operands[1], 1), 1 if mnemonic is Mnemonic.MOVB else WORD)
            case Mnemonic.NOT:
                self.set(operands[0], ~get(operands[0]))
            case Mnemonic.NEG:
                self.set(operands[0], self.operate(operator.sub, 0, get(operands[0])))
            case Mnemonic.SHR:
                self.set(operands[0], get(operands[0]) >> (get(operands[1]) & 31))
            case Mnemonic.CDQ:
                registers[Register.EDX] = wrap(registers[Register.EAX]) >> 31 & MASK
            case Mnemonic.DIV | Mnemonic.IDIV:
                self.divide(get(operands[0]), wrap if mnemonic is Mnemonic.IDIV else MASK.__and__)
            case Mnemonic.PUSHAD:
                for value in list(registers.values()):
                    self.push(value)
            case Mnemonic.POPAD:
                saved = {register: self.pop() for register in reversed(Register)}
                registers |= saved | {Register.ESP: registers[Register.ESP]}
            case Mnemonic.REP_MOVSB | Mnemonic.REP_STOSB:
                self.repeat(copies=mnemonic is Mnemonic.REP_MOVSB)

    def operate(self, operation: Callable[[int, int], int], left: int, right: int) -> int:
        unsigned, signed = operation(left, right), operation(wrap(left), wrap(right))
        self.zero, self.sign = wrap(signed) == 0, wrap(signed) < 0
        self.carry, self.overflow = unsigned != unsigned & MASK, signed != wrap(signed)
        return unsigned

    def divide(self, divisor: int, as_number: Callable[[int], int]) -> None:
        dividend = as_number(self.registers[Register.EDX]) << 32 | self.registers[Register.EAX]
        divisor = as_number(divisor)
        if divisor == 0:
            raise Stuck("a division by zero, which the processor refuses")
        quotient = divide(dividend, divisor)
        if quotient != as_number(quotient):
            raise Stuck("a quotient too large for EAX, which the processor refuses")
        self.registers[Register.EAX] = quotient & MASK
        self.registers[Register.EDX] = dividend - quotient * divisor & MASK

    def repeat(self, copies: bool) -> None:
        registers, count = self.registers, self.registers[Register.ECX]
        destination = self.range(registers[Register.EDI], count)
        if copies:
            self.memory[destination] = self.memory[self.range(registers[Register.ESI], count)]
            registers[Register.ESI] += count
        else:
            self.memory[destination] = bytes([registers[Register.EAX] & 0xFF]) * count
        registers[Register.EDI] += count
        registers[Register.ECX] = 0
