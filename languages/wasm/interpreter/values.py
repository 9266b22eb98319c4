"""Turn each instruction that does not branch or call into a closure that works on the stack."""

from collections.abc import Callable
from dataclasses import dataclass

from languages.low import arithmetic
from languages.low.accesses import LOADED, STORED, store_mask
from languages.low.arithmetic import Number
from languages.wasm import forms as w
from languages.wasm.interpreter.instance import Instance
from languages.wasm.opcodes import BINARY, IS_ZERO, UNARY

Frame = list[Number]  # the parameters, the locals, then the slots' addresses


@dataclass(slots=True)
class Request:
    """A call or a return, which `run.py` serves from its own stack."""

    instruction: w.Instruction
    after: "Action | None"  # None if the function is left


Action = Callable[[Frame], "Action"] | Request  # a closure gives the action to take next

_ADDRESS_BITS = 0xFFFF_FFFF  # an address is unsigned, and adding an offset does not wrap
_TWO_INPUTS = {code: arithmetic.binary(*key) for key, code in BINARY.items()}
_ONE_INPUT = {code: arithmetic.unary(change, to) for (change, _, to), code in UNARY.items()}
_ONE_INPUT |= dict.fromkeys(IS_ZERO.values(), lambda value: 0 if value else 1)


class Values:
    """The translator for one function."""

    def __init__(self, instance: Instance, function: w.Function, stack: list[Number]) -> None:
        self.instance = instance
        self.stack = stack
        variables = (*function.params, *function.locals)
        self.variables = {each.name: n for n, each in enumerate(variables)}
        self.slots = {slot.name: n for n, slot in enumerate(function.slots, len(variables))}

    def translate(self, i: w.Instruction, after: Action) -> Action:
        instance, stack = self.instance, self.stack
        match i:
            case w.LocalGet():
                return self.get(self.variables[i.name], after)
            case w.SlotAddress():
                return self.get(self.slots[i.name], after)
            case w.LocalSet():
                return self.set(self.variables[i.name], after)
            case w.LocalTee():
                return self.set(self.variables[i.name], self.get(self.variables[i.name], after))
            case w.Const() | w.FloatConst():
                return self.constant(i.value, after)
            case w.DataAddress():
                return self.constant(instance.static_address[i.name], after)
            case w.FunctionAddress():
                return self.constant(instance.index_of(i.function), after)
            case w.Numeric() if i.opcode in _TWO_INPUTS:
                return self.binary(_TWO_INPUTS[i.opcode], after)
            case w.Numeric():
                return self.unary(_ONE_INPUT[i.opcode], after)
            case w.Load():
                return self.unary(self.loader(i), after)
            case w.Store():
                return self.doing(lambda: self.store(i), after)
            case w.MemoryGrow():
                return self.unary(instance.grow, after)
            case w.MemoryCopy():
                return self.doing(self.copy, after)
            case w.StackGet():
                return self.doing(lambda: stack.append(instance.stack_pointer), after)
            case w.StackSet():
                return self.doing(self.set_stack_pointer, after)
        assert isinstance(i, w.Drop)
        return self.doing(stack.pop, after)

    def get(self, index: int, after: Action) -> Action:
        push = self.stack.append

        def get(frame: Frame) -> Action:
            push(frame[index])
            return after

        return get

    def set(self, index: int, after: Action) -> Action:
        pop = self.stack.pop

        def assign(frame: Frame) -> Action:
            frame[index] = pop()
            return after

        return assign

    def constant(self, value: Number, after: Action) -> Action:
        push = self.stack.append

        def constant(_: Frame) -> Action:
            push(value)
            return after

        return constant

    def unary(self, compute: Callable[[Number], Number], after: Action) -> Action:
        stack = self.stack

        def unary(_: Frame) -> Action:
            stack[-1] = compute(stack[-1])
            return after

        return unary

    def binary(self, compute: Callable[[Number, Number], Number], after: Action) -> Action:
        stack = self.stack

        def binary(_: Frame) -> Action:
            right = stack.pop()
            stack[-1] = compute(stack[-1], right)
            return after

        return binary

    def doing(self, work: Callable[[], object], after: Action) -> Action:
        def do(_: Frame) -> Action:
            work()
            return after

        return do

    def loader(self, i: w.Load) -> Callable[[int], Number]:
        instance, offset, layout = self.instance, i.offset, LOADED[i.access]

        def load(base: int) -> Number:
            address = (base & _ADDRESS_BITS) + offset
            instance.check(address, layout.size)
            return layout.unpack_from(instance.memory, address)[0]

        return load

    def store(self, i: w.Store) -> None:
        value, mask = self.stack.pop(), store_mask(i.access)
        address = (self.stack.pop() & _ADDRESS_BITS) + i.offset
        self.instance.write(address, STORED[i.access].pack(value & mask if mask else value))

    def copy(self) -> None:
        size, source, destination = self.stack.pop(), self.stack.pop(), self.stack.pop()
        self.instance.write(destination, self.instance.read(source, size))

    def set_stack_pointer(self) -> None:
        self.instance.stack_pointer = self.stack.pop()
