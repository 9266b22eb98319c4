"""Find the most direct operand for an expression. What is no operand is computed first."""

from abc import ABC, abstractmethod

from languages.low import forms as low
from languages.low.forms import Change, Operator
from languages.x86 import forms as x86
from languages.x86.encodable import fits
from passes.x86.selection.addresses import analyse
from passes.x86.selection.builder import Builder

_WHOLE = (low.Access.I32, low.Access.I64, low.Access.F32, low.Access.F64)


class Operands(Builder, ABC):
    @abstractmethod
    def compute(self, e: low.Expr, target: x86.Variable) -> None:
        """Emit the instructions that leave the value of `e` in `target`."""

    def in_register(self, e: low.Expr) -> x86.Variable:
        if isinstance(e, low.Var):
            return self.variable(e.name)
        if isinstance(e, low.Unary) and e.change is Change.WRAP:  # just read the lower half
            return self.in_register(e.operand)
        target = self.temporary(self.width_of(e))
        self.compute(e, target)
        return target

    def register_or_memory(self, e: low.Expr) -> x86.Operand:
        if isinstance(e, low.Load) and e.access in _WHOLE:
            return self.memory(e.address, e.offset)
        return x86.FloatConstant(e.value) if isinstance(e, low.Float) else self.in_register(e)

    def register_or_immediate(self, e: low.Expr) -> x86.Operand:
        return immediate(e) or self.in_register(e)

    def operand(self, e: low.Expr) -> x86.Operand:
        return immediate(e) or self.register_or_memory(e)

    def memory(self, address: low.Expr, offset: int) -> x86.Memory:
        parts = analyse(address, offset)
        base = self.base(parts.base) if parts.base else None
        index = self.index(parts.index) if parts.index else None
        return x86.Memory(base, parts.offset, index, parts.scale)

    def index(self, e: low.Expr) -> x86.Variable:
        """The fields of one large element share the multiplication that finds it."""
        match e:
            case low.Binary(Operator.MUL, _, low.Var(name), low.Int(_, factor)):
                made_at, multiple = self.multiples.get((name, factor), (0, None))
                if multiple is None or made_at < self.set_at.get(name, 0):
                    made_at, multiple = len(self.code), self.in_register(e)
                    self.multiples[name, factor] = (made_at, multiple)
                return multiple
        return self.in_register(e)

    def base(self, e: low.Expr) -> x86.Variable | x86.Static | x86.InSlot:
        if isinstance(e, low.SlotAddress):
            return x86.InSlot(e.name)
        return x86.Static(e.name) if isinstance(e, low.StaticAddress) else self.in_register(e)


def immediate(e: low.Expr) -> x86.Immediate | x86.Static | x86.Code | None:
    """The executable is static, so its addresses fit in 32 bits."""
    if isinstance(e, low.Int):
        return x86.Immediate(e.value) if fits(e.value) else None
    if isinstance(e, low.StaticAddress):
        return x86.Static(e.name)
    return x86.Code(e.function) if isinstance(e, low.CodeAddress) else None
