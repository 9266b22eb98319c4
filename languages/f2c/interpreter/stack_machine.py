"""The paper's Figure 6: a machine whose state is ⟨s, κ, σ, n⟩.

Where the paper substitutes a stack location for a variable, an environment maps one to the other.
"""

from typing import NamedTuple

from languages.f2c import forms as f
from languages.f2c.frames import Root
from languages.f2c.interpreter.expressions import Evaluator
from languages.f2c.interpreter.values import Closure, Environment, Slot, Value, observe
from languages.f2c.late_forms import DeclareGlobal, Store
from nanopass import Machine, Stuck, Trap
from nanopass.evaluation import expect
from nanopass.limits import deeply

MAX_CALL_DEPTH = 250_000


class Caller(NamedTuple):
    """What the control stack keeps of a function that waits for a result."""

    block: f.Block
    position: int  # of the declaration that waits
    environment: Environment
    frame_size: int


class StackMachine(Evaluator):
    def __init__(self, program: Root, machine: Machine) -> None:
        super().__init__(program)
        self.program = program
        self.machine = machine
        self.block, self.position = program.body, 0  # s
        self.environment: Environment = {}
        self.control: list[Caller] = []  # κ
        self.stack: list[Slot] = []  # σ
        self.frame_size = 0  # n

    def run(self) -> int:
        seen = observe(self.result())
        is_erased_abstraction = seen == "fun" and self.program.was_abstraction
        self.machine.stdout.write(b"abs\n" if is_erased_abstraction else f"{seen}\n".encode())
        return 0

    def result(self) -> Value:
        while True:
            if self.position < len(self.block.declarations):
                self.declare(self.block.declarations[self.position])
                continue
            match self.block.ending:
                case f.If(test, then, otherwise):
                    holds = expect(self.evaluate(test, self.environment), int)
                    self.block, self.position = then if holds else otherwise, 0
                case f.TailCall(call):
                    callee, arguments = self.operands(call)
                    self.pop_frame()
                    self.enter(callee, arguments)
                case f.Return(e):
                    value = self.evaluate(e, self.environment)
                    if not self.control:
                        return value
                    self.pop_frame()
                    self.resume(self.control.pop(), value)

    def declare(self, declaration: f.Declaration) -> None:
        assert isinstance(declaration, f.Declare | Store | DeclareGlobal)
        if isinstance(declaration.value, f.Expr):
            self.initialise(self.evaluate(declaration.value, self.environment))
            return
        callee, arguments = self.operands(declaration.value)
        if len(self.control) == MAX_CALL_DEPTH:
            raise Trap("stack overflow")
        self.control.append(Caller(self.block, self.position, self.environment, self.frame_size))
        self.enter(callee, arguments)

    def resume(self, caller: Caller, value: Value) -> None:
        self.block, self.position, self.environment, self.frame_size = caller
        self.initialise(value)

    def initialise(self, value: Value) -> None:
        """Finish the current declaration."""
        declaration = self.block.declarations[self.position]
        assert isinstance(declaration, f.Declare | Store | DeclareGlobal)
        self.bind(declaration, value)
        self.position += 1

    def operands(self, call: f.Call) -> tuple[Closure, list[Value]]:
        callee = expect(self.evaluate(call.callee, self.environment), Closure)
        return callee, [self.evaluate(argument, self.environment) for argument in call.arguments]

    def enter(self, callee: Closure, arguments: list[Value]) -> None:
        self.machine.step()
        function = expect(callee.code, f.Function)
        if len(arguments) != len(function.params):
            raise Stuck("a function is given the wrong number of arguments", function.span)
        self.block, self.position = function.body, 0
        self.environment, self.frame_size = dict(callee.environment), 0
        for param, argument in zip(function.params, arguments, strict=True):
            self.bind(param, argument)

    def bind(self, variable: f.Param | f.Declare | Store | DeclareGlobal, value: Value) -> None:
        self.push(variable.name, value)

    def push(self, name: str, value: Value) -> None:
        self.environment[name] = slot = Slot(value)
        self.stack.append(slot)
        self.frame_size += 1

    def pop_frame(self) -> None:
        for _ in range(self.frame_size):
            slot = self.stack.pop()
            slot.value, slot.is_popped = None, True


@deeply
def run(program: f.Program, machine: Machine) -> int:
    return StackMachine(program, machine).run()
