"""What each opcode does. An instruction becomes a closure once, when its block first runs."""

import operator
from collections.abc import Callable

from languages.arithmetic import divide, round_to_single, signed
from languages.low import arithmetic
from languages.low.forms import Change, Operator, Type
from languages.x86 import forms as f
from languages.x86.interpreter.operands import Operands, float_bits, float_value
from languages.x86.interpreter.state import Poison, State, Value
from languages.x86.mnemonics import BYTES, FLOAT_WIDTHS, OPPOSITE, Condition, Opcode, Width
from languages.x86.opcodes import shape_of
from languages.x86.registers import RAX, RCX, RDI, RDX, RSI
from nanopass import Stuck

Action = Callable[[], None]
Compute = Callable[..., Value]

_TYPES = {Width.L: Type.I32, Width.Q: Type.I64, Width.SS: Type.F32, Width.SD: Type.F64}
_PLAIN: dict[Opcode, Compute] = {
    Opcode.ADD: operator.add, Opcode.SUB: operator.sub, Opcode.IMUL: operator.mul,
    Opcode.AND: operator.and_, Opcode.OR: operator.or_, Opcode.XOR: operator.xor,
    Opcode.NEG: operator.neg,
}  # fmt: skip


def translate(op: f.Op, operands: Operands) -> Action:
    shape, state = shape_of(op), operands.state
    pairs = list(zip(op.operands, shape.places, strict=True))
    if shape.also_writes:
        return _with_fixed_registers(op, operands)
    if op.opcode is Opcode.LEA:
        return _address_of(op, operands)
    if op.opcode is Opcode.MOV and operands.home(op.operands[0]) is operands.home(op.operands[1]):
        return lambda: None  # as between two variables that share a home
    inputs = [operands.reader(each, place.width) for each, place in pairs if place.is_read]
    outputs = [operands.writer(each, place.width) for each, place in pairs if place.is_written]
    match op.opcode:
        case Opcode.MOV:
            [read], [write] = inputs, outputs
            return lambda: write(read())
        case Opcode.PUSH:
            return lambda: state.push(inputs[0]())
        case Opcode.POP:
            return lambda: outputs[0](state.pop())
        case Opcode.ZERO:
            return lambda: outputs[0](0)
        case Opcode.SET | Opcode.CMOV:
            assert op.when
            holds = condition(op.when, state)
            chosen, other = inputs or [lambda: 1, lambda: 0]
            return lambda: outputs[0](chosen() if holds() else other())
        case Opcode.CMP | Opcode.TEST | Opcode.UCOMI:
            return _comparison(op, state, *inputs)
    return _spreading_poison(_function(op, shape.places[0].width), outputs[0], *inputs)


def _spreading_poison(
    compute: Compute, write: Callable[[Value], None], first: Compute, second: Compute | None = None
) -> Action:
    def unary() -> None:
        a = first()
        write(a if type(a) is Poison else compute(a))

    if second is None:
        return unary

    def binary() -> None:
        a, b = first(), second()
        write(a if type(a) is Poison else b if type(b) is Poison else compute(b, a))

    return binary


def _address_of(op: f.Op, operands: Operands) -> Action:
    memory = op.operands[0]
    assert isinstance(memory, f.Memory)
    index = operands.reader(memory.index or f.Immediate(0))
    return _spreading_poison(
        lambda base, index: base + memory.offset + index * memory.scale,
        operands.writer(op.operands[1], op.width),
        index,
        operands.base(memory),
    )


def _function(op: f.Op, source: Width) -> Compute:
    """From the bits of the destination, if it is read, and of the source to those of the result."""
    width, bits, source_bits = op.width, 8 * BYTES[op.width], 8 * BYTES[source]
    match op.opcode:
        case Opcode.NEG if width in FLOAT_WIDTHS:
            return lambda a: a ^ 1 << bits - 1
        case Opcode.RESIZE:
            resize = arithmetic.unary(Change.RESIZE, _TYPES[width])
            return lambda a: float_bits(resize(float_value(a, source)), width)
        case _ if width in FLOAT_WIDTHS:
            exact = arithmetic.binary(Operator(op.opcode), _TYPES[width])
            return lambda a, b: float_bits(
                exact(float_value(a, width), float_value(b, width)), width
            )
        case Opcode.SHL:
            return lambda a, count: a << count % bits
        case Opcode.SHR:
            return lambda a, count: a % (1 << bits) >> count % bits
        case Opcode.SAR:
            return lambda a, count: signed(a, bits) >> count % bits
        case Opcode.MOVSB | Opcode.MOVSW | Opcode.MOVSL:
            return lambda a: signed(a, source_bits)
        case Opcode.CVTSI2SS:
            return lambda a: float_bits(round_to_single(signed(a, bits)), Width.SS)
        case Opcode.CVTSI2SD:
            return lambda a: float_bits(float(signed(a, bits)), Width.SD)
        case Opcode.CVTTSS2SI | Opcode.CVTTSD2SI:
            truncate = arithmetic.unary(Change.TRUNCATE, _TYPES[width])
            return lambda a: truncate(float_value(a, source))
    return _PLAIN.get(op.opcode) or (lambda a: a % (1 << source_bits))


def _comparison(op: f.Op, state: State, right: Compute, left: Compute) -> Action:
    bits = 8 * BYTES[op.width]
    mask = (1 << bits) - 1

    def compare() -> None:
        state.flags = (left() & mask, right() & mask, bits)

    def test() -> None:
        state.flags = ((left() & mask) & (right() & mask), 0, bits)

    def compare_floats() -> None:
        state.flags = (float_value(left(), op.width), float_value(right(), op.width), 0)

    return {Opcode.CMP: compare, Opcode.TEST: test, Opcode.UCOMI: compare_floats}[op.opcode]


# A NaN sets the zero, carry and parity flags, and `ucomi` clears the sign and overflow flags.
_TESTS: dict[Condition, Callable[[Value, Value, int], Value]] = {
    Condition.NE: lambda a, b, _: a < b or a > b,
    Condition.AE: lambda a, b, _: a >= b,
    Condition.A: lambda a, b, _: a > b,
    Condition.L: lambda a, b, bits: bits and a ^ 1 << bits - 1 < b ^ 1 << bits - 1,
    Condition.G: lambda a, b, bits: (
        a ^ 1 << bits - 1 > b ^ 1 << bits - 1 if bits else a < b or a > b
    ),
    Condition.P: lambda a, b, bits: (
        (a - b & 0xFF).bit_count() % 2 == 0 if bits else a != a or b != b
    ),
}


def condition(when: Condition, state: State) -> Callable[[], Value]:
    if when in _TESTS:
        test = _TESTS[when]
        return lambda: test(*state.flags)
    test = _TESTS[OPPOSITE[when]]
    return lambda: not test(*state.flags)


def _with_fixed_registers(op: f.Op, operands: Operands) -> Action:
    state, bits = operands.state, 8 * BYTES[op.width]
    rax, rdx, rcx, rsi, rdi = [operands.reader(each) for each in (RAX, RDX, RCX, RSI, RDI)]
    set_rax, set_rdx = operands.writer(RAX, op.width), operands.writer(RDX, op.width)
    operand = operands.reader(op.operands[0], op.width) if op.operands else rax
    is_signed = op.opcode in (Opcode.IMUL, Opcode.IDIV)

    def number(value: Value, size: int = bits) -> Value:
        return signed(value, size) if is_signed else value & (1 << size) - 1

    def multiply() -> None:
        product = number(rax()) * number(operand())
        set_rax(product)
        set_rdx(product >> bits)

    def divide_pair() -> None:
        dividend = number(number(rdx()) << bits | rax() & (1 << bits) - 1, 2 * bits)
        divisor = number(operand())
        if divisor == 0 or number(quotient := divide(dividend, divisor)) != quotient:
            raise Stuck(f"the division of {dividend} by {divisor} faults")
        set_rax(quotient)
        set_rdx(dividend - quotient * divisor)

    def copy() -> None:
        count = rcx()
        if count >= 1:
            state.write(rdi(), state.read(rsi(), count))
        for register, value in [(RDI, rdi() + count), (RSI, rsi() + count), (RCX, 0)]:
            operands.writer(register)(value)

    if op.opcode is Opcode.SPREAD_SIGN:
        return lambda: set_rdx(signed(rax(), bits) >> bits)
    if op.opcode is Opcode.REP_MOVS:
        return copy
    return multiply if op.opcode in (Opcode.MUL, Opcode.IMUL) else divide_pair
