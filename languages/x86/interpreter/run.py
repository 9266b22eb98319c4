"""Run an x86-64 program of any stage. Its code is cut into runs, which end at calls and exits."""

import operator
from collections.abc import Callable
from dataclasses import dataclass

from languages.low.forms import Host
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.low.streams import Exit
from languages.x86 import forms as f
from languages.x86.graphs import reverse_postorder
from languages.x86.interpreter import ops
from languages.x86.interpreter.calls import CallStack
from languages.x86.interpreter.host import serve
from languages.x86.interpreter.operands import Operands
from languages.x86.interpreter.state import NUMBER, SP, StackOverflow, State
from languages.x86.registers import INTEGER_ARGUMENTS, RAX
from nanopass import Machine, Node, Stuck, Trap


def run(program: f.Program, machine: Machine) -> int:
    return _Thread(program, machine, framed=False).run()


def run_framed(program: f.Program, machine: Machine) -> int:
    return _Thread(program, machine, framed=True).run()


Next = Callable[[], "_Run"]


@dataclass(slots=True)
class _Run:
    function: str
    steps: dict[ops.Action, Node]  # in order
    finish: Next
    last: Node


class _Thread:
    def __init__(self, program: f.Program, machine: Machine, framed: bool) -> None:
        self.program = program
        self.machine = machine
        self.state = State(program, machine)
        self.calls = CallStack[Next](self.state, framed)
        self.functions = {function.name: function for function in program.functions}
        self.translated: dict[str, _Translator] = {}

    def run(self) -> int:
        try:
            for name in (self.program.entry, STACK_OVERFLOW):
                try:
                    self.run_from(name)
                except StackOverflow:
                    continue
        except Exit as stop:
            return stop.status
        raise Trap("stack overflow")

    def run_from(self, name: str) -> None:
        def exit() -> _Run:
            self.state.image.services.streams.exit(self.state.registers[NUMBER[RAX]] & 0xFF)

        self.calls.reset()
        self.calls.call(exit, 0)
        current = self.enter(name, f.Call(f.Code(name), [], None))
        action = None
        try:
            while True:
                for action in current.steps:
                    action()
                action = None
                current = current.finish()
        except Stuck as stuck:
            at = current.steps[action] if action else current.last
            raise Stuck(f"{stuck.reason}, at {at!r} in '{current.function}'", at.span) from None

    def enter(self, name: str, call: f.Call | f.TailCall) -> _Run:
        self.machine.step()
        function = self.functions[name]
        if call.stack_bytes != function.stack_bytes or (
            call.arguments != function.params and {*call.arguments} != {*function.params}
        ):
            raise Stuck(f"'{name}' expects its arguments in other places")
        if name not in self.translated:
            self.translated[name] = _Translator(self, function)
        translator = self.translated[name]
        self.calls.enter(function, translator.operands.frame_size)
        return translator.block(function.blocks[0].label)

    def function_at(self, address: int) -> str:
        if operator.index(address) not in self.state.image.function_at:
            raise Stuck(f"a call to {address:#x}, which is no function's address")
        return self.state.image.function_at[address]


class _Translator:
    """Makes the runs of one function, as they are needed."""

    def __init__(self, thread: _Thread, function: f.Function) -> None:
        self.thread, self.state, self.calls = thread, thread.state, thread.calls
        self.function = function
        self.operands = Operands(thread.state, function)
        self.blocks = {block.label: block for block in function.blocks}
        self.position = {label: n for n, label in enumerate(reverse_postorder(function.graph))}
        self.runs: dict[str, _Run] = {}

    def block(self, label: str) -> _Run:
        if label not in self.runs:
            block = self.blocks[label]
            run = self.runs[label] = _Run(self.function.name, {}, self.exit(block), block.exit)
            for instruction in block.body:
                if isinstance(instruction, f.Op):
                    run.steps[ops.translate(instruction, self.operands)] = instruction
                else:
                    after = _Run(run.function, {}, run.finish, run.last)
                    run.finish, run.last = self.call(instruction, after), instruction
                    run = after
        return self.runs[label]

    def jump(self, source: str, target: str) -> Next:
        def backwards() -> _Run:
            self.thread.machine.step()
            return self.block(target)

        if self.position[target] <= self.position[source]:
            return backwards
        return lambda: self.runs.get(target) or self.block(target)

    def exit(self, block: f.Block) -> Next:
        match exit := block.exit:
            case f.Jump():
                return self.jump(block.label, exit.target)
            case f.Branch():
                holds = ops.condition(exit.when, self.state)
                then, otherwise = (self.jump(block.label, each) for each in f.successors(exit))
                return lambda: then() if holds() else otherwise()
            case f.Table():
                index = self.operands.reader(exit.index)
                jumps = [self.jump(block.label, target) for target in exit.targets]
                return lambda: jumps[index()]() if index() < len(jumps) else _stuck("a wild jump")
            case f.Return():
                return lambda: self.calls.return_(exit.result)()
            case f.TailCall():
                return self.tail_call(exit)
        return lambda: _stuck("control reached `unreachable`")

    def tail_call(self, exit: f.TailCall) -> Next:
        target = self.operands.reader(exit.target)

        def tail_call() -> _Run:
            name = self.thread.function_at(target())
            self.calls.tail_call(self.function.stack_bytes, exit.stack_bytes)
            return self.thread.enter(name, exit)

        return tail_call

    def call(self, call: f.Instruction, after: _Run) -> Next:
        if isinstance(call, f.RareCall):
            return self.rare_call(call, after)
        assert isinstance(call, f.Call)
        if isinstance(call.target, Host):
            return self.host_call(call.target, after)
        target = self.operands.reader(call.target)

        def plain_call() -> _Run:
            name = self.thread.function_at(target())
            self.calls.call(lambda: after, call.stack_bytes)
            return self.thread.enter(name, call)

        return plain_call

    def host_call(self, host: Host, after: _Run) -> Next:
        def host_call() -> _Run:
            self.calls.check_alignment()
            result = serve(host.service, self.state)
            self.calls.poison([], "a caller-saved register that a call destroyed")
            self.state.registers[NUMBER[RAX]] = result
            return after

        return host_call

    def rare_call(self, call: f.RareCall, after: _Run) -> Next:
        registers = self.state.registers
        arguments = [self.operands.reader(argument) for argument in call.arguments]
        plain = f.Call(call.target, INTEGER_ARGUMENTS[: len(arguments)], RAX)
        write = self.operands.writer(call.result) if call.result else lambda _: None

        def rare_call() -> _Run:
            def resume() -> _Run:
                result = registers[NUMBER[RAX]]
                registers[SP + 1 :] = before
                write(result)
                return after

            before = registers[SP + 1 :]
            for register, value in zip(
                plain.arguments, [read() for read in arguments], strict=True
            ):
                registers[NUMBER[register]] = value
            self.calls.call(resume, 0)
            return self.thread.enter(call.target.function, plain)

        return rare_call


def _stuck(reason: str) -> _Run:
    raise Stuck(reason)
