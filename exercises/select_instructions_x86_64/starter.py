"""Choose x86-64 instructions for each statement, keeping values in variables."""

from languages.low import forms as low
from languages.low.type_of import type_of
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.flow.machine_flow import MACHINE_FLOW
from languages.x86.mnemonics import Condition, Opcode, Width
from languages.x86.registers import INTEGER_ARGUMENTS, RAX, RCX, RDI, RDX, RSI
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass


class SelectInstructions(Pass, source=MACHINE_FLOW, target=X86_WITH_VARIABLES):
    def run(self, program: flow.Program) -> x86.Program:
        functions = [self.function(each) for each in program.functions]
        return x86.Program(program.entry, program.data, functions)

    def function(self, function: flow.Function) -> x86.Function:
        self.types = function.types
        self.code: list[x86.Instruction] = []  # of the block under way
        registers = INTEGER_ARGUMENTS[: len(function.params)]
        for register, param in zip(registers, function.params, strict=True):
            self.emit(Opcode.MOV, width_for(param.type), register, x86.Variable(param.name))
        blocks = [self.block(each) for each in function.blocks]
        return x86.Function(function.name, registers, blocks, slots=function.slots)

    def block(self, block: flow.Block) -> x86.Block:
        for statement in block.body:
            self.statement(statement)
        exit = self.exit(block.exit)
        code, self.code = self.code, []
        return x86.Block(block.label, code, exit)

    def statement(self, s: low.Stmt) -> None:
        raise NotImplementedError(f"emit the statement {type(s).__name__}")

    def exit(self, exit: flow.Exit) -> x86.Exit:
        raise NotImplementedError(f"translate the exit {type(exit).__name__}")

    def value(self, e: low.Expr) -> x86.Variable:
        """Emit the code for `e`, and return a variable that then holds it."""
        raise NotImplementedError(f"emit the expression {type(e).__name__}")

    def emit(
        self, opcode: Opcode, width: Width, *operands: x86.Operand, when: Condition | None = None
    ) -> None:
        self.code.append(x86.Op(opcode, width, operands, when))

    def temporary(self) -> x86.Variable:
        return x86.Variable(self.fresh("t"))

    def width_of(self, e: low.Expr) -> Width:
        return width_for(type_of(e, self.types, low.Type.I64))


def width_for(type_: low.Type) -> Width:
    return Width.L if type_ is low.Type.I32 else Width.Q
