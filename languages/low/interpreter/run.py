"""Run a Low program, keeping its call stack in a list."""

from languages.low import forms as f
from languages.low.arithmetic import Number
from languages.low.interpreter.expressions import Frame
from languages.low.interpreter.image import Image
from languages.low.interpreter.services import Builtin
from languages.low.interpreter.statements import Action, Calling, Returning, Statements
from languages.low.runtime_interface import (
    STACK_OVERFLOW,
    Signature,
    runtime_interface,
    signature_of,
)
from languages.low.streams import Exit
from nanopass import Machine, Stuck, Trap
from nanopass.limits import deeply

MAX_CALL_DEPTH = 250_000
MAX_SLOT_BYTES = 256 << 20


@deeply
def run(program: f.Program, machine: Machine) -> int:
    try:
        return _Thread(Image(program, machine)).run()
    except Exit as stop:
        return stop.status


class _Thread:
    def __init__(self, image: Image) -> None:
        self.image = image
        self.functions = image.program.function_named
        self.signatures = runtime_interface(image.program.word)
        self.signatures |= {name: signature_of(each) for name, each in self.functions.items()}
        self.translated: dict[str, Statements] = {}
        self.callers: list[tuple[f.Function, Frame, Calling]] = []
        self.slot_bytes = 0
        self.function = self.functions[image.program.entry]
        self.frame: Frame = []

    def run(self) -> int:
        action = self.enter(self.function, [])
        try:
            while True:
                frame = self.frame
                while callable(action):
                    action = action(frame)
                if isinstance(action, Returning):
                    action = self.leave(action.value(frame) if action.value else None)
                else:
                    action = self.call(action)
        except Stuck as stuck:
            origin = self.translated[self.function.name].origins.get(id(action), self.function)
            reason = f"{stuck.reason}, in '{self.function.name}'"
            raise Stuck(reason, stuck.span or origin.span) from None

    def call(self, call: Calling) -> Action:
        callee = self.callee_of(call)
        arguments = [argument(self.frame) for argument in call.arguments]
        if not isinstance(callee, f.Function):
            result = callee(*arguments)
            return self.leave(result) if call.after is None else self.resume(call, result)
        if call.after is None:
            self.free_slots()
        else:
            self.callers.append((self.function, self.frame, call))
        return self.enter(callee, arguments)

    def callee_of(self, call: Calling) -> f.Function | Builtin:
        callee = call.statement.callee
        if isinstance(callee, f.Host):
            return self.image.services.host[callee.service]
        if isinstance(callee, f.Direct):
            name = callee.function
        else:
            assert isinstance(callee, f.Indirect) and call.code
            address = call.code(self.frame)
            if address not in self.image.function_at:
                raise Stuck(f"a call to {address:#x}, which is no function's address")
            name = self.image.function_at[address]
            if self.signatures[name] != Signature(tuple(callee.params), callee.result):
                raise Stuck(f"an indirect call to '{name}' with another signature")
        return self.functions.get(name) or self.image.services.runtime[name]

    def enter(self, function: f.Function, arguments: list[Number]) -> Action:
        self.image.machine.step()
        self.function, self.frame = function, arguments + [None] * len(function.locals)
        if len(self.callers) > MAX_CALL_DEPTH:
            return self.overflow()
        for slot in function.slots:
            self.slot_bytes += slot.size
            address = self.slot_bytes <= MAX_SLOT_BYTES and self.image.memory.allocate(slot.size)
            if not address:
                return self.overflow()
            self.frame.append(address)
        if function.name not in self.translated:
            self.translated[function.name] = Statements(self.image, function)
        return self.translated[function.name].start

    def overflow(self) -> Action:
        """A linked program has output to flush first."""
        if STACK_OVERFLOW not in self.functions or self.function.name == STACK_OVERFLOW:
            raise Trap("stack overflow")
        self.callers.clear()
        self.slot_bytes = 0
        return self.enter(self.functions[STACK_OVERFLOW], [])

    def leave(self, result: Number) -> Action:
        self.free_slots()
        if not self.callers:
            self.image.services.streams.exit(result or 0)
        self.function, self.frame, call = self.callers.pop()
        return self.resume(call, result)

    def resume(self, call: Calling, result: Number) -> Action:
        if call.destination is not None:
            self.frame[call.destination] = result
        assert call.after is not None
        return call.after

    def free_slots(self) -> None:
        for slot in reversed(self.function.slots):
            self.slot_bytes -= slot.size
            self.image.memory.free(self.frame.pop())
