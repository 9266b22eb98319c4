"""The instructions of a function under construction, and its variables."""

from languages.low import forms as low
from languages.low.forms import Type
from languages.low.type_of import type_of
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.mnemonics import FLOAT_WIDTHS, Condition, Opcode, Width
from nanopass import NameSupply

WIDTHS = {Type.I32: Width.L, Type.I64: Width.Q, Type.F32: Width.SS, Type.F64: Width.SD}


class Builder:
    def __init__(self, function: flow.Function) -> None:
        self.types = function.types
        self.widths = {name: WIDTHS[type_] for name, type_ in function.types.items()}
        self.names = NameSupply(taken=function.types)
        self.code: list[x86.Instruction] = []
        self.set_at: dict[str, int] = {}  # for each variable set in this block, when
        self.multiples: dict[tuple[str, int], tuple[int, x86.Variable]] = {}  # made when, and where

    def finish_block(self) -> list[x86.Instruction]:
        code, self.code, self.set_at, self.multiples = self.code, [], {}, {}
        return code

    def emit(
        self, opcode: Opcode, width: Width, *operands: x86.Operand, when: Condition | None = None
    ) -> None:
        self.code.append(x86.Op(opcode, width, operands, when))

    def move(self, width: Width, source: x86.Operand, destination: x86.Operand) -> None:
        if source is not destination:
            self.code.append(x86.Op(Opcode.MOV, width, (source, destination)))

    def variable(self, name: str) -> x86.Variable:
        return x86.Variable(name, self.widths[name] in FLOAT_WIDTHS)

    def temporary(self, width: Width = Width.Q) -> x86.Variable:
        return x86.Variable(self.names.fresh("t"), width in FLOAT_WIDTHS)

    def width_of(self, e: low.Expr) -> Width:
        return WIDTHS[type_of(e, self.types, Type.I64)]
