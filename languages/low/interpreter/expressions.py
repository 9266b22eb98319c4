"""Turn each expression into a Python closure, once, so that running it inspects no nodes."""

from collections.abc import Callable

from languages.low import arithmetic
from languages.low import forms as f
from languages.low.accesses import LOADED
from languages.low.arithmetic import Number
from languages.low.interpreter.image import Image
from nanopass import Stuck

Frame = list[Number]  # the parameters, the locals (None until set), then the slots' addresses
Evaluate = Callable[[Frame], Number]


class Expressions:
    """The translator for one function."""

    def __init__(self, image: Image, function: f.Function) -> None:
        self.image = image
        variables = (*function.params, *function.locals)
        self.variables = {each.name: n for n, each in enumerate(variables)}
        self.slots = {slot.name: n for n, slot in enumerate(function.slots, len(variables))}

    def translate(self, e: f.Expr) -> Evaluate:
        match e:
            case f.Var():
                return self.variable(e)
            case f.Int() | f.Float():
                value = e.value
                return lambda _: value
            case f.StaticAddress() | f.CodeAddress():
                address = self.image.address_of(e)
                return lambda _: address
            case f.SlotAddress():
                index = self.slots[e.name]
                return lambda frame: frame[index]
            case f.Binary():
                return self.binary(e)
            case f.Unary():
                change, operand = arithmetic.unary(e.change, e.type), self.translate(e.operand)
                return lambda frame: change(operand(frame))
        assert isinstance(e, f.Load)
        return self.load(e)

    def variable(self, e: f.Var) -> Evaluate:
        index = self.variables[e.name]

        def read(frame: Frame) -> Number:
            value = frame[index]
            if value is None:
                raise Stuck(f"the variable '{e.name}' is read before it is set", e.span)
            return value

        return read

    def binary(self, e: f.Binary) -> Evaluate:
        operate, left = arithmetic.binary(e.operator, e.type), self.translate(e.left)
        if isinstance(e.right, f.Int):
            constant = e.right.value
            return lambda frame: operate(left(frame), constant)
        right = self.translate(e.right)
        return lambda frame: operate(left(frame), right(frame))

    def load(self, e: f.Load) -> Evaluate:
        base, offset, size = self.translate(e.address), e.offset, e.access.size
        memory, unpack = self.image.memory, LOADED[e.access].unpack_from

        def load(frame: Frame) -> Number:
            address = base(frame) + offset
            memory.check(address, size)
            return unpack(memory.bytes, address)[0]

        return load
