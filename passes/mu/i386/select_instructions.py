"""Translate each Mu statement, in isolation, to i386 instructions: nearly always just one.

    (add (register x EBX int) (stack s int))    =>    (add EBX (mem EBP -8))
    (break b :when <)                           =>    (jl main:b:end)

The programmer has chosen the registers and the checks have refused what x86 cannot do, so there is
nothing to allocate and nothing to choose.
"""

from languages.mu import forms as mu
from languages.mu.declarations.initialised import pieces
from languages.mu.i386 import forms as x86
from languages.mu.i386 import runtime
from languages.mu.i386.forms import ESP, AddressOf, Imm, Label, Routine, Static, Target
from languages.mu.i386.forms import Mnemonic as M
from languages.mu.i386.framed import FRAMED, Enter
from languages.mu.i386.symbolic import SYMBOLIC
from languages.mu.layout import WORD
from languages.mu.limits import STACK_BYTES
from nanopass import Pass, find, located
from passes.mu.i386 import calls
from passes.mu.i386.assembler import Assembler, Needs, global_symbol
from passes.mu.i386.lengths import length_setters, set_lengths
from passes.mu.i386.moves import move
from passes.mu.i386.primitives import select_primitive

_JUMPS = {
    None: M.JMP,
    mu.Condition.EQ: M.JE,
    mu.Condition.NE: M.JNE,
    mu.Condition.LT: M.JL,
    mu.Condition.LE: M.JLE,
    mu.Condition.GT: M.JG,
    mu.Condition.GE: M.JGE,
}


class SelectInstructions(Pass, source=FRAMED, target=SYMBOLIC):
    def run(self, program: mu.Program) -> x86.Program:
        self.program, self.needs = program, Needs()
        routines = [*(self.function(each) for each in program.functions), self.entry()]
        routines += length_setters(program.layout, self.needs)
        size = program.layout.size
        data = [x86.Data(global_symbol(each.name), size(each.type)) for each in program.globals]
        data += [x86.Data(name, len(text), text) for text, name in self.needs.strings.items()]
        return x86.Program(routines, data)

    def entry(self) -> Routine:
        """Move to a stack of known size, fill in the globals, and call `main`."""
        code = Assembler(x86.ENTRY, self.program.layout, self.needs)
        code.emit(M.MOV, ESP, AddressOf(runtime.STACK, runtime.STACK_MARGIN + STACK_BYTES))
        for each in self.program.globals:
            self.initialise(each, code)
        code.emit(M.CALL, Target("main"))
        status = self.program.status_register
        code.emit(M.PUSH, x86.Reg(x86.Register(status.value)) if status else Imm(0))
        code.emit(M.CALL, Target(runtime.EXIT))
        return Routine(x86.ENTRY, code.items)

    @located
    def initialise(self, variable: mu.Global, code: Assembler) -> None:
        symbol = global_symbol(variable.name)
        set_lengths(code, Static(symbol, 0), variable.type)
        for offset, data in pieces(variable.initialiser, variable.type, code.layout):
            if len(data) in (1, WORD):
                source: x86.Operand = Imm(int.from_bytes(data, "little", signed=True))
            else:
                source = Static(self.needs.string(data), 0)
            move(code, Static(symbol, offset), source, len(data))

    @located
    def function(self, function: mu.Function) -> Routine:
        frame, *body = function.body
        assert isinstance(frame, Enter)
        slots = {slot.name: slot.offset for slot in frame.slots}
        self.frame = frame
        self.code = code = Assembler(function.name, self.program.layout, self.needs, slots)
        code.items.append(x86.SourceLine(function.header))
        calls.enter(frame, max(map(self.pushed_bytes, find(body, mu.Call)), default=0), code)
        for s in body:
            self.statement(s)
        return Routine(function.name, code.items)

    def pushed_bytes(self, call: mu.Call) -> int:
        callee = self.program.function_named[call.function]
        return sum(self.program.layout.stack_size(each.type) for each in callee.parameters)

    @located
    def statement(self, s: mu.Stmt) -> None:
        code = self.code
        match s:
            case mu.Quote(text):
                code.items.append(x86.SourceLine(text))
            case mu.Block(label, body):
                code.items.append(Label(self.symbol(label, mu.Direction.LOOP)))
                for each in body:
                    self.statement(each)
                code.items.append(Label(self.symbol(label, mu.Direction.BREAK)))
            case mu.Jump(direction, label, condition):
                code.emit(_JUMPS[condition], Target(self.symbol(label, direction)))
            case mu.Return():
                calls.leave(self.frame, code)
            case mu.Call(_, name):
                calls.select_call(s, self.program.function_named[name], code)
            case _ if isinstance(s, mu.CALLS):
                calls.select_built_in(s, code)
            case _:
                select_primitive(s, code)

    def symbol(self, label: str | None, direction: mu.Direction) -> str:
        return f"{self.code.name}:{label}:{'start' if direction is mu.Direction.LOOP else 'end'}"
