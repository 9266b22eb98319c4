"""Cover an expression tree with instructions, taking the largest pattern that fits."""

from languages.low import forms as low
from languages.low.forms import Access, Change, Operator
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.mnemonics import FLOAT_WIDTHS, Opcode, Width
from languages.x86.registers import RAX, RCX, RDX
from nanopass import find, located
from passes.x86.selection.addresses import suits_lea
from passes.x86.selection.builder import WIDTHS
from passes.x86.selection.conditions import Conditions
from passes.x86.selection.operands import immediate

IN_PLACE = {
    Operator.ADD: Opcode.ADD, Operator.SUB: Opcode.SUB,
    Operator.AND: Opcode.AND, Operator.OR: Opcode.OR, Operator.XOR: Opcode.XOR,
}  # fmt: skip
_ON_FLOATS = {**IN_PLACE, Operator.MUL: Opcode.MUL, Operator.DIV: Opcode.DIV}
_SHIFTS = {Operator.SHL: Opcode.SHL, Operator.SHR: Opcode.SAR, Operator.SHR_U: Opcode.SHR}
_COMMUTATIVE = (Operator.ADD, Operator.MUL, Operator.AND, Operator.OR, Operator.XOR)
_EXTENDING_LOADS = {
    Access.I8: Opcode.MOVSB, Access.U8: Opcode.MOVZB,
    Access.I16: Opcode.MOVSW, Access.U16: Opcode.MOVZW,
}  # fmt: skip
_EXTENSIONS = {
    Change.EXTEND: Opcode.MOVSL, Change.EXTEND_U: Opcode.MOVZL,
    Change.EXTEND8: Opcode.MOVSB, Change.EXTEND16: Opcode.MOVSW,
}  # fmt: skip


class Expressions(Conditions):
    def __init__(self, function: flow.Function) -> None:
        super().__init__(function)
        self.depths: dict[low.Expr, int] = {}

    def assign(self, name: str, e: low.Expr) -> None:
        """`compute` builds a value up in its target, so `e` may not read that afterwards."""
        target = self.variable(name)
        reads_at_once = isinstance(e, low.Var | low.Load)
        reads_target = not reads_at_once and any(v.name == name for v in find(e, low.Var))
        if not reads_target or (isinstance(e, low.Binary) and self.updates(e, name)):
            self.compute(e, target)
        else:
            self.move(self.widths[name], self.in_register(e), target)

    def updates(self, e: low.Binary, name: str) -> bool:
        """Whether `e` starts from the variable, as in `x = x + y`, so that it works in place."""
        first = self.in_order(e, self.variable(name))[0]
        return isinstance(first, low.Var) and first.name == name

    @located
    def compute(self, e: low.Expr, target: x86.Variable) -> None:
        match e:
            case low.Binary():
                self.binary(e, target)
            case low.Int():
                self.move(WIDTHS[e.type], x86.Immediate(e.value), target)
            case low.Unary():
                self.unary(e, target)
            case low.Load() if e.access in _EXTENDING_LOADS:
                source = self.memory(e.address, e.offset)
                self.emit(_EXTENDING_LOADS[e.access], Width.L, source, target)
            case low.SlotAddress():
                self.emit(Opcode.LEA, Width.Q, self.memory(e, 0), target)
            case _:
                self.move(self.width_of(e), self.operand(e), target)

    def binary(self, e: low.Binary, target: x86.Variable) -> None:
        width = WIDTHS[e.type]
        left, right = self.in_order(e, target)
        if e.operator.compares:
            self.emit(Opcode.SET, Width.L, target, when=self.condition(e))
        elif width in FLOAT_WIDTHS:
            self.two_address(_ON_FLOATS[e.operator], width, left, right, target)
        elif e.operator is Operator.SUB and isinstance(left, low.Int) and left.value == 0:
            self.compute(right, target)
            self.emit(Opcode.NEG, width, target)
        elif e.operator is Operator.ADD and width is Width.Q and suits_lea(e):
            self.emit(Opcode.LEA, width, self.memory(e, 0), target)
        elif e.operator in IN_PLACE:
            self.two_address(IN_PLACE[e.operator], width, left, right, target)
        elif e.operator is Operator.MUL:
            self.multiply(width, left, right, target)
        elif e.operator in _SHIFTS:
            self.shift(_SHIFTS[e.operator], width, left, right, target)
        else:
            self.divide(e, width, target)

    def in_order(self, e: low.Binary, target: x86.Variable) -> tuple[low.Expr, low.Expr]:
        """The operand to overwrite, and the other. Best is one that nothing else needs."""

        def preference(operand: low.Expr) -> tuple[int, int]:
            match operand:
                case low.Var(target.name):
                    return 4, 0
                case low.Binary() | low.Unary():  # it can be computed in the target
                    return 3, 0
                case low.Var(name):  # a younger variable is likelier to die here
                    return 2, self.set_at.get(name, -1)
            return (0, 0) if immediate(operand) else (1, 0)

        swaps = e.operator in _COMMUTATIVE and preference(e.right) > preference(e.left)
        return (e.right, e.left) if swaps else (e.left, e.right)

    def two_address(
        self, opcode: Opcode, width: Width, left: low.Expr, right: low.Expr, target: x86.Variable
    ) -> None:
        """The deeper side goes first, so that few values wait in registers."""
        find_source = self.register_or_memory if opcode is Opcode.IMUL else self.operand
        if self.depth(right) >= self.depth(left):
            source = find_source(right)
            self.compute(left, target)
        else:
            self.compute(left, target)
            source = find_source(right)
        self.emit(opcode, width, source, target)

    def depth(self, e: low.Expr) -> int:
        if not isinstance(e, low.Binary | low.Unary | low.Load):
            return 0
        if e not in self.depths:
            parts = [part for part in e.children() if isinstance(part, low.Expr)]
            self.depths[e] = 1 + max([self.depth(part) for part in parts])
        return self.depths[e]

    def multiply(self, width: Width, left: low.Expr, right: low.Expr, target: x86.Variable) -> None:
        factor = immediate(right)
        if not isinstance(factor, x86.Immediate):
            self.two_address(Opcode.IMUL, width, left, right, target)
        elif factor.value > 0 and factor.value.bit_count() == 1:
            self.compute(left, target)
            self.emit(Opcode.SHL, width, x86.Immediate(factor.value.bit_length() - 1), target)
        elif factor.value in (3, 5, 9):
            value = self.in_register(left)
            self.emit(Opcode.LEA, width, x86.Memory(value, 0, value, factor.value - 1), target)
        else:
            self.emit(Opcode.IMUL, width, factor, self.register_or_memory(left), target)

    def shift(
        self, opcode: Opcode, width: Width, left: low.Expr, count: low.Expr, target: x86.Variable
    ) -> None:
        if isinstance(count, low.Int):
            self.compute(left, target)
            self.emit(opcode, width, x86.Immediate(count.value % 64), target)
        else:
            places = self.in_register(count)
            self.compute(left, target)
            self.move(Width.L, places, RCX)
            self.emit(opcode, width, RCX, target)

    def divide(self, e: low.Binary, width: Width, target: x86.Variable) -> None:
        dividend, divisor = self.operand(e.left), self.register_or_memory(e.right)
        self.move(width, dividend, RAX)
        if e.operator in (Operator.DIV, Operator.REM):
            self.emit(Opcode.SPREAD_SIGN, width)
            self.emit(Opcode.IDIV, width, divisor)
        else:
            self.emit(Opcode.ZERO, Width.L, RDX)
            self.emit(Opcode.DIV, width, divisor)
        self.move(width, RAX if e.operator in (Operator.DIV, Operator.DIV_U) else RDX, target)

    def unary(self, e: low.Unary, target: x86.Variable) -> None:
        width, operand = WIDTHS[e.type], e.operand
        source = self.width_of(operand)
        match e.change, operand:
            case Change.WRAP, _:
                self.compute(operand, target)
            case Change.NEG, _:
                self.compute(operand, target)
                self.emit(Opcode.NEG, width, target)
            case (Change.EXTEND | Change.EXTEND_U, low.Load(Access.U8 | Access.U16 as access)) | (
                Change.EXTEND,
                low.Load(Access.I8 | Access.I16 as access),
            ):
                assert isinstance(operand, low.Load)
                memory = self.memory(operand.address, operand.offset)
                self.emit(_EXTENDING_LOADS[access], width, memory, target)
            case Change.BITS, _ if source in FLOAT_WIDTHS:
                self.emit(Opcode.FROM_XMM, width, self.in_register(operand), target)
            case _:
                opcode, width = _conversion(e.change, source, width)
                self.emit(opcode, width, self.register_or_memory(operand), target)


def _conversion(change: Change, source: Width, result: Width) -> tuple[Opcode, Width]:
    match change:
        case Change.TO_FLOAT:
            return Opcode.CVTSI2SS if result is Width.SS else Opcode.CVTSI2SD, source
        case Change.TRUNCATE:
            return Opcode.CVTTSS2SI if source is Width.SS else Opcode.CVTTSD2SI, result
        case Change.BITS:
            return Opcode.TO_XMM, source
    return _EXTENSIONS.get(change, Opcode.RESIZE), result
