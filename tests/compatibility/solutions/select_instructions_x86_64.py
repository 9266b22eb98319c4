"""A temporary for nearly every value, and no addressing modes."""

from languages.low import forms as low
from languages.low.type_of import type_of
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.flow.machine_flow import MACHINE_FLOW
from languages.x86.mnemonics import Condition, Opcode, Width
from languages.x86.registers import INTEGER_ARGUMENTS, RAX, RCX, RDI, RDX, RSI
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass

PLAIN = {"add": "add", "sub": "sub", "and": "and", "or": "or", "xor": "xor"}
SHIFTS = {"shl": "shl", "shr": "sar", "shr-u": "shr"}
WHEN = {"eq": "e", "ne": "ne", "lt": "l", "le": "le", "gt": "g", "ge": "ge"}
WHEN |= {"lt-u": "b", "le-u": "be", "gt-u": "a", "ge-u": "ae"}
LOADS = {"i8": "movsb", "u8": "movzb", "i16": "movsw", "u16": "movzw"}
CHANGES = {"wrap": "mov", "extend": "movsl", "extend-u": "movzl"}
SIZES = {1: "b", 2: "w", 4: "l", 8: "q"}


class SelectInstructions(Pass, source=MACHINE_FLOW, target=X86_WITH_VARIABLES):
    def run(self, program):
        return x86.Program(program.entry, program.data, map(self.function, program.functions))

    def function(self, function):
        self.types, self.code, blocks = function.types, [], []
        registers = INTEGER_ARGUMENTS[: len(function.params)]
        for register, param in zip(registers, function.params, strict=True):
            self.emit("mov", SIZES[param.type.size], register, x86.Variable(param.name))
        for block in function.blocks:
            for statement in block.body:
                self.statement(statement)
            exit = self.exit(block.exit)
            blocks.append(x86.Block(block.label, self.code, exit))
            self.code = []
        return x86.Function(function.name, registers, blocks, slots=function.slots)

    def statement(self, s):
        match s:
            case low.Set(name, low.Binary(op, _, low.Var(left), right)) if (
                left == name and op.value in PLAIN
            ):
                self.emit(op.value, self.width(right), self.operand(right), x86.Variable(name))
            case low.Set():
                self.emit("mov", self.width(s.value), self.operand(s.value), x86.Variable(s.name))
            case low.Store():
                place = x86.Memory(self.value(s.address), s.offset)
                self.emit("mov", SIZES[s.access.size], self.value(s.value), place)
            case low.Copy():
                values = [self.value(e) for e in (s.destination, s.source, s.size)]
                for value, register in zip(values, (RDI, RSI, RCX), strict=True):
                    self.emit("mov", "q", value, register)
                self.emit("rep-movs", "b")
            case low.Call():
                target, registers = self.prepare(s)
                self.code.append(x86.Call(target, registers, RAX if s.destination else None))
                if s.destination:
                    width = self.width(low.Var(s.destination))
                    self.emit("mov", width, RAX, x86.Variable(s.destination))

    def prepare(self, call):
        target = call.callee
        if isinstance(target, low.Direct):
            target = x86.Code(target.function)
        elif isinstance(target, low.Indirect):
            target = self.value(target.code)
        values = [self.operand(e) for e in call.arguments]
        for e, value, register in zip(call.arguments, values, INTEGER_ARGUMENTS, strict=False):
            self.emit("mov", self.width(e), value, register)
        return target, INTEGER_ARGUMENTS[: len(call.arguments)]

    def exit(self, exit):
        match exit:
            case flow.Jump():
                return x86.Jump(exit.target)
            case flow.Branch(low.Binary() as test) if test.operator.value in WHEN:
                return x86.Branch(self.compare(test), exit.then, exit.otherwise)
            case flow.Branch():
                self.emit("cmp", "l", x86.Immediate(0), self.value(exit.test))
                return x86.Branch(Condition.NE, exit.then, exit.otherwise)
            case low.Return(None):
                return x86.Return(None)
            case low.Return():
                self.emit("mov", self.width(exit.value), self.operand(exit.value), RAX)
                return x86.Return(RAX)
            case low.TailCall():
                return x86.TailCall(*self.prepare(exit))
        return x86.Unreachable()

    def compare(self, e):
        self.emit("cmp", self.width(e.left), self.operand(e.right), self.value(e.left))
        return Condition(WHEN[e.operator.value])

    def operand(self, e):
        is_small = isinstance(e, low.Int) and abs(e.value) < 2**31
        return x86.Immediate(e.value) if is_small else self.value(e)

    def value(self, e):
        if isinstance(e, low.Var):
            return x86.Variable(e.name)
        t, width = x86.Variable(self.fresh("t")), self.width(e)
        match e:
            case low.Int():
                self.emit("mov", width, x86.Immediate(e.value), t)
            case low.StaticAddress():
                self.emit("mov", width, x86.Static(e.name), t)
            case low.CodeAddress():
                self.emit("mov", width, x86.Code(e.function), t)
            case low.SlotAddress():
                self.emit("lea", width, x86.Memory(x86.InSlot(e.name), 0), t)
            case low.Load():
                place = x86.Memory(self.value(e.address), e.offset)
                self.emit(LOADS.get(e.access.value, "mov"), width, place, t)
            case low.Unary():
                self.emit(CHANGES[e.change.value], width, self.value(e.operand), t)
            case low.Binary() if e.operator.value in WHEN:
                self.emit("set", "l", t, when=self.compare(e))
            case low.Binary():
                self.binary(e.operator.value, width, self.value(e.left), self.value(e.right), t)
        return t

    def binary(self, name, width, left, right, t):
        if name.startswith(("div", "rem")):
            self.emit("mov", width, left, RAX)
            if name.endswith("-u"):
                self.emit("mov", "l", x86.Immediate(0), RDX)
                self.emit("div", width, right)
            else:
                self.emit("spread-sign", width)
                self.emit("idiv", width, right)
            self.emit("mov", width, RAX if name.startswith("div") else RDX, t)
            return
        self.emit("mov", width, left, t)
        if name in SHIFTS:
            self.emit("mov", width, right, RCX)
            self.emit(SHIFTS[name], width, RCX, t)
        else:
            self.emit(PLAIN.get(name, "imul"), width, right, t)

    def emit(self, opcode, width, *operands, when=None):
        self.code.append(x86.Op(Opcode(opcode), Width(width), operands, when))

    def width(self, e):
        return SIZES[type_of(e, self.types, low.Type.I64).size]
