"""Run a module, keeping its call stack in a list."""

from languages.arithmetic import align
from languages.low.arithmetic import Number
from languages.low.forms import Type
from languages.low.interpreter.run import MAX_CALL_DEPTH
from languages.low.runtime_interface import (
    STACK_OVERFLOW,
    Signature,
    service_signature,
    signature_of,
)
from languages.low.streams import Exit
from languages.wasm import forms as w
from languages.wasm.checker import WASI_SIGNATURES
from languages.wasm.interpreter.control import Control
from languages.wasm.interpreter.instance import Instance
from languages.wasm.interpreter.values import Action, Frame, Request, Values
from nanopass import Machine, Stuck, Trap
from nanopass.limits import deeply


@deeply
def run(module: w.Module, machine: Machine) -> int:
    instance = Instance(module, machine)
    try:
        return _Thread(module, instance).run()
    except Exit as stop:
        return stop.status
    finally:
        instance.memory.close()


class _Thread:
    def __init__(self, module: w.Module, instance: Instance) -> None:
        self.instance = instance
        self.functions = {function.name: function for function in module.functions}
        self.starts: dict[str, Action] = {}
        self.stack: list[Number] = []
        self.callers: list[tuple[w.Function, Frame, Action]] = []
        self.function = self.functions[module.entry]
        self.frame: Frame = []

    def run(self) -> int:
        action = self.enter(self.function)
        try:
            while True:
                frame = self.frame
                while callable(action):
                    action = action(frame)
                action = self.serve(action)
        except Stuck as stuck:
            raise Stuck(f"{stuck.reason}, in '{self.function.name}'", self.function.span) from None

    def serve(self, request: Request) -> Action:
        i, after = request.instruction, request.after
        if isinstance(i, w.CallHost | w.CallWasi):
            assert after is not None
            self.call_host(i)
            return after
        if after is not None:
            self.callers.append((self.function, self.frame, after))
        elif self.function.slots:
            self.instance.stack_pointer = self.frame[-1]
        if isinstance(i, w.Call | w.ReturnCall):
            return self.enter(self.functions[i.function])
        if isinstance(i, w.CallIndirect | w.ReturnCallIndirect):
            return self.enter(self.look_up(self.stack.pop(), Signature(tuple(i.params), i.result)))
        if not self.callers:
            self.instance.streams.exit(self.stack.pop() if self.stack else 0)
        self.function, self.frame, resumed = self.callers.pop()
        return resumed

    def call_host(self, i: w.CallHost | w.CallWasi) -> None:
        if isinstance(i, w.CallHost):
            work, signature = self.instance.host[i.service], service_signature(i.service, Type.I32)
        else:
            work, signature = self.instance.host[i.function], WASI_SIGNATURES[i.function]
        self.stack.append(work(*self.take(len(signature.params))))

    def look_up(self, index: int, signature: Signature) -> w.Function:
        table = self.instance.table
        name = table[index] if 0 <= index < len(table) else None
        if name is None:
            raise Stuck(f"a call to the index {index}, where the table has no function")
        if signature_of(self.functions[name]) != signature:
            raise Stuck(f"an indirect call to '{name}' with another signature")
        return self.functions[name]

    def take(self, count: int) -> list[Number]:
        start = len(self.stack) - count
        taken = self.stack[start:]
        del self.stack[start:]
        return taken

    def enter(self, function: w.Function) -> Action:
        self.instance.machine.step()
        zeros = [0.0 if each.type.is_float else 0 for each in function.locals]
        self.function, self.frame = function, self.take(len(function.params)) + zeros
        if len(self.callers) > MAX_CALL_DEPTH or (function.slots and not self.push_slots()):
            if function.name == STACK_OVERFLOW:
                raise Trap("stack overflow")
            self.callers.clear()
            return self.enter(self.functions[STACK_OVERFLOW])
        if function.name not in self.starts:
            values = Values(self.instance, function, self.stack)
            self.starts[function.name] = Control(values, function).start
        return self.starts[function.name]

    def push_slots(self) -> bool:
        """Stand in for the shadow stack. The frame ends with the stack pointer to go back to."""
        instance, before = self.instance, self.instance.stack_pointer
        for slot in self.function.slots:
            instance.stack_pointer -= align(slot.size, 8)
            self.frame.append(instance.stack_pointer)
        self.frame.append(before)
        return instance.stack_pointer >= instance.stack_limit
