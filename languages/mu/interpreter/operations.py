"""What each primitive statement does to a frame."""

import operator
from collections.abc import Callable

from languages.arithmetic import divide
from languages.mu import forms as mu
from languages.mu.interpreter.frame import Frame, Location
from languages.mu.layout import WORD, wrap
from languages.mu.limits import Fault
from languages.mu.operands import FieldName, Literal, member_of, type_of
from languages.mu.statements.results import array_type
from languages.mu.types import Address, Kind, is_scalar
from nanopass import Trap

_OPERATORS: dict[mu.Operator, Callable[[int, int], int]] = {
    mu.Operator.ADD: operator.add,
    mu.Operator.SUB: operator.sub,
    mu.Operator.MUL: operator.mul,
    mu.Operator.AND: operator.and_,
    mu.Operator.OR: operator.or_,
    mu.Operator.XOR: operator.xor,
}


def perform(s: mu.Stmt, frame: Frame) -> None:
    layout = frame.layout
    match s:
        case mu.Arithmetic():
            result = _OPERATORS[s.operator](frame.number(s.output), frame.number(s.operand))
            frame.set_number(s.output, wrap(result))
        case mu.Copy():
            _copy(s, frame)
        case mu.Compare(left, FieldName() as variant):
            frame.compared = frame.number(left), member_of(left, variant, Kind.CHOICE, layout).tag
        case mu.Compare(left, right):
            frame.compared = frame.number(left), frame.number(right)
        case mu.Index(output, index, Literal(size)):
            offset = frame.number(index) * size
            if offset != wrap(offset):
                raise Trap(Fault.INDEX_OVERFLOW.value)
            frame.set_number(output, offset)
        case mu.Advance(output, array, distance):
            start, length = frame.elements(array)
            if not 0 <= frame.number(distance) < length:
                raise Trap(Fault.OUT_OF_BOUNDS.value)
            frame.set_address(output, start.plus(frame.number(distance)))
        case mu.Get(output, record, field):
            offset = member_of(record, field, Kind.PRODUCT, layout).offset
            frame.set_address(output, frame.locate(record).plus(offset))
        case mu.Declare(variable) if not variable.register:
            frame.variables[variable.name] = Location(bytearray(layout.size(variable.type)))
        case mu.Not(output):
            frame.set_number(output, ~frame.number(output))
        case mu.Divide():
            _divide(s, frame)
        case mu.Length(output, array):
            length = frame.elements(array)[1]
            frame.set_number(output, length // layout.size(array_type(array).element))
        case mu.Wrap(output, variant, payload):
            member = member_of(output, variant, Kind.CHOICE, layout)
            frame.locate(output).plus(WORD).write(frame.contents(payload, member.type))
            frame.locate(output).set_word(member.tag)
        case mu.Unwrap(output, choice, variant):
            member = member_of(choice, variant, Kind.CHOICE, layout)
            if frame.number(choice) != member.tag:
                raise Trap(Fault.WRONG_VARIANT.value)
            data = frame.locate(choice).plus(WORD).read(layout.size(member.type))
            frame.set_contents(output, data)


def _copy(s: mu.Copy, frame: Frame) -> None:
    type = type_of(s.output)
    if isinstance(type, Address):
        frame.set_address(s.output, frame.locate(s.source))
    elif is_scalar(type):
        frame.set_number(s.output, frame.number(s.source))
    else:
        frame.set_contents(s.output, frame.contents(s.source, type))


def _divide(s: mu.Divide, frame: Frame) -> None:
    dividend, divisor = frame.number(s.quotient), frame.number(s.divisor)
    quotient = divide(dividend, divisor)
    if quotient != wrap(quotient):
        raise Trap(Fault.DIVISION_OVERFLOW.value)
    frame.set_number(s.quotient, quotient)
    frame.set_number(s.remainder, dividend - quotient * divisor)
