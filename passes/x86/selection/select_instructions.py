"""Choose x86-64 instructions for each statement, keeping values in variables.

    (set x (add i64 y (load i64 p 8)))    =>    (mov q y x)
                                                (add q (at p 8) x)

Calls follow the convention of `languages/x86/registers.py`. A register is named only where the
machine or the convention demands it, and for as short a time as possible; moves connect it to
variables, and the register allocator then removes most of those moves.
"""

from collections.abc import Sequence

from languages.low import forms as low
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.flow.machine_flow import MACHINE_FLOW
from languages.x86.mnemonics import FLOAT_WIDTHS
from languages.x86.registers import argument_places, result_register
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, located, top_down
from passes.x86.selection.statements import Statements

_INSIDE_BLOCKS = (low.Expr, low.Stmt, low.Callee, flow.Jump, flow.Branch, flow.Table)


class SelectInstructions(
    Pass, source=MACHINE_FLOW, target=X86_WITH_VARIABLES, consumes=_INSIDE_BLOCKS
):
    @top_down
    def program(self, program: flow.Program) -> x86.Program:
        functions = self.all_into(x86.Function, program.functions)
        return x86.Program(program.entry, program.data, functions)

    @top_down
    def function(self, function: flow.Function) -> x86.Function:
        selector = _Selector(function)
        registers, stack_bytes = selector.receive(function.params)
        blocks = [selector.block(block) for block in function.blocks]
        return x86.Function(function.name, registers, blocks, stack_bytes, function.slots)


class _Selector(Statements):
    def __init__(self, function: flow.Function) -> None:
        super().__init__(function)
        self.unfetched: dict[str, x86.Memory] = {}

    def variable(self, name: str) -> x86.Variable:
        """Stack parameters are fetched as the first block comes to them, not all at once."""
        variable = super().variable(name)
        if name in self.unfetched:
            self.move(self.widths[name], self.unfetched.pop(name), variable)
        return variable

    @located
    def block(self, block: flow.Block) -> x86.Block:
        for statement in block.body:
            self.statement(statement)
        if flow.successors(block.exit):  # later blocks must find every parameter in its variable
            for name in list(self.unfetched):
                self.variable(name)
        exit = self.exit(block.exit)
        return x86.Block(block.label, self.finish_block(), exit)

    @located
    def statement(self, s: flow.Statement) -> None:
        match s:
            case low.Set():
                self.assign(s.name, s.value)
            case low.Store():
                self.store(s)
            case low.Call():
                self.call(s)
            case low.Copy():
                self.copy(s)
            case flow.Choose():
                self.choose(s)
            case flow.HighProduct():
                self.high_product(s)
        if (name := flow.assigned(s)) is not None:
            self.set_at[name] = len(self.code)

    @located
    def exit(self, exit: flow.Exit) -> x86.Exit:
        match exit:
            case flow.Jump():
                return x86.Jump(exit.target)
            case flow.Branch():
                return x86.Branch(self.condition(exit.test), exit.then, exit.otherwise)
            case flow.Table():
                return x86.Table(self.in_register(exit.index), exit.targets)
            case low.Return(low.Expr() as value):
                width = self.width_of(value)
                register = result_register(width in FLOAT_WIDTHS)
                self.move(width, self.operand(value), register)
                return x86.Return(register)
            case low.Return():
                return x86.Return(None)
            case low.TailCall():
                return x86.TailCall(self.code_of(exit.callee), *self.send(exit.arguments))
        return x86.Unreachable()

    def call(self, s: low.Call) -> None:
        target = s.callee if isinstance(s.callee, low.Host) else self.code_of(s.callee)
        registers, stack_bytes = self.send(s.arguments)
        self.multiples.clear()  # cheaper to make again than to keep across a call
        if s.destination is None:
            self.code.append(x86.Call(target, registers, None, stack_bytes))
            return
        variable = self.variable(s.destination)
        result = result_register(variable.floating)
        self.code.append(x86.Call(target, registers, result, stack_bytes))
        self.move(self.widths[s.destination], result, variable)

    def code_of(self, callee: low.Callee) -> x86.Code | x86.Variable:
        if isinstance(callee, low.Indirect):
            return self.in_register(callee.code)
        assert isinstance(callee, low.Direct)
        return x86.Code(callee.function)

    def send(self, arguments: Sequence[low.Expr]) -> tuple[list[x86.Register], int]:
        """Registers are filled last, since computing an argument may need one of them."""
        widths = [self.width_of(argument) for argument in arguments]
        places, stack_bytes = argument_places([w in FLOAT_WIDTHS for w in widths], x86.Outgoing())
        waiting = []
        for argument, width, place in zip(arguments, widths, places, strict=True):
            if isinstance(place, x86.Register):
                waiting.append((width, self.register_or_immediate(argument), place))
            else:
                self.move(width, self.register_or_immediate(argument), place)
        for width, value, register in waiting:
            self.move(width, value, register)
        return [register for _, _, register in waiting], stack_bytes

    def receive(self, params: Sequence[low.Variable]) -> tuple[list[x86.Register], int]:
        places, stack_bytes = argument_places([p.type.is_float for p in params], x86.Incoming())
        for place, param in zip(places, params, strict=True):
            if isinstance(place, x86.Register):
                self.move(self.widths[param.name], place, self.variable(param.name))
            else:
                self.unfetched[param.name] = place
        return [place for place in places if isinstance(place, x86.Register)], stack_bytes
