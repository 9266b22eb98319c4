"""What the primitives compute."""

import operator
from collections.abc import Callable, Sequence

from languages import arithmetic
from languages.bitc.interpreter.values import Value
from languages.bitc.primitives import UNINITIALISED, Primitive
from languages.bitc.types import FLOATS, Type, range_of, width_of
from nanopass import Machine, Trap

Function = Callable[..., Value]

_MAX_ELEMENTS = 1 << 27

_COMPARISONS: dict[Primitive, Function] = {
    Primitive.EQ: operator.eq,
    Primitive.NE: operator.ne,
    Primitive.LT: operator.lt,
    Primitive.LE: operator.le,
    Primitive.GT: operator.gt,
    Primitive.GE: operator.ge,
}
_EXACT: dict[Primitive, Callable[..., float]] = {
    Primitive.ADD: operator.add,
    Primitive.SUB: operator.sub,
    Primitive.MUL: operator.mul,
    Primitive.NEG: operator.neg,
    Primitive.DIV: arithmetic.divide,
    Primitive.REM: arithmetic.remainder,
    Primitive.AND: operator.and_,
    Primitive.OR: operator.or_,
    Primitive.XOR: operator.xor,
    Primitive.NOT: operator.invert,
    Primitive.SHL: lambda value, count: value << min(count, 64),
    Primitive.SHR: lambda value, count: value >> min(count, 64),
}


def wrapping(numbers: range) -> Callable[[int], int]:
    """The function that gives the member of `numbers` with the same low bits."""
    least, count = numbers.start, numbers.stop - numbers.start
    return lambda value: (value - least) % count + least


def blank_vector(length: int) -> list[Value]:
    if length > _MAX_ELEMENTS:
        raise Trap("out of memory")
    return [None] * length


class Operations:
    def __init__(self, machine: Machine, is_reference: Callable[[str], bool]) -> None:
        self.machine = machine
        self.is_reference = is_reference

    def function(self, primitive: Primitive, at: Sequence[Type]) -> Function:
        if primitive in _COMPARISONS:
            if self.is_reference(at[0].name):
                return operator.is_ if primitive is Primitive.EQ else operator.is_not
            return _COMPARISONS[primitive]
        if primitive in _EXACT:
            return self.arithmetic(primitive, at[0].name)
        if primitive is Primitive.CONVERT:
            return self.conversion(at[1].name)
        others: dict[Primitive, Function] = {
            Primitive.CHARACTERS: lambda text: text,
            Primitive.TEXT: lambda characters: characters,
            Primitive.WRITE_BYTE: self.write_byte,
            Primitive.READ_BYTE: lambda: (self.machine.stdin.read(1) or [-1])[0],
            Primitive.BLANK: lambda: None,
            Primitive.BLANK_VECTOR: blank_vector,
            Primitive.TRAP_UNINITIALISED: _trap_uninitialised,
        }
        return others[primitive]

    def range_of(self, type_name: str) -> range:
        name = "uint32" if type_name == "char" else type_name
        return range_of(name, width_of(name, self.machine.options.word_size))

    def arithmetic(self, primitive: Primitive, type_name: str) -> Function:
        exact = _EXACT[primitive]
        if type_name in FLOATS:
            exact = arithmetic.divide_floats if primitive is Primitive.DIV else exact
            if type_name == "double":
                return exact
            return lambda *operands: arithmetic.round_to_single(exact(*operands))
        numbers = self.range_of(type_name)
        least, count = numbers.start, numbers.stop - numbers.start
        return lambda *operands: (exact(*operands) - least) % count + least  # `wrapping`, inlined

    def conversion(self, type_name: str) -> Function:
        if type_name in FLOATS:
            return arithmetic.round_to_single if type_name == "float" else float
        numbers = self.range_of(type_name)
        wrap = wrapping(numbers)

        def to_integer(value: float) -> int:
            if isinstance(value, float) and not numbers.start - 1 < value < numbers.stop:
                raise Trap(arithmetic.BAD_CONVERSION)
            return wrap(int(value))

        return to_integer

    def write_byte(self, stream: int, byte: int) -> None:
        (self.machine.stderr if stream == 2 else self.machine.stdout).write(bytes([byte]))


def _trap_uninitialised() -> None:
    raise Trap(UNINITIALISED)
