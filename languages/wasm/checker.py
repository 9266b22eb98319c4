"""The type checker for folded and flat code, which follows the types on the operand stack.

It is stricter than WebAssembly's: nothing may follow a jump, or lie unused beneath its inputs.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from languages.low import declarations as low
from languages.low.forms import StaticData, Type
from languages.low.runtime_interface import (
    FLUSH,
    STACK_OVERFLOW,
    Signature,
    service_signature,
    signature_of,
)
from languages.wasm import forms as w
from languages.wasm import limits
from languages.wasm.opcodes import SIGNATURES
from nanopass import Verdicts, Violation

I32 = Type.I32

WASI_SIGNATURES = {
    w.Wasi.FD_WRITE: Signature((I32, I32, I32, I32), I32),
    w.Wasi.FD_READ: Signature((I32, I32, I32, I32), I32),
    w.Wasi.PROC_EXIT: Signature((I32,), None),
}


class _Context(NamedTuple):
    is_folded: bool
    signatures: Mapping[str, Signature]
    statics: Collection[str]


_verdicts = Verdicts()


def check_module(module: w.Module, is_folded: bool) -> None:
    low.check_distinct(module.functions)
    low.check_distinct(module.data)
    signatures = {each.name: signature_of(each) for each in module.functions}
    for name in (module.entry, FLUSH, STACK_OVERFLOW):
        results = (None, I32) if name == module.entry else (None,)
        if signatures.get(name) not in [Signature((), result) for result in results]:
            raise Violation(f"the function '{name}' is missing, or has the wrong type")
    for name in module.table:
        if name not in signatures:
            raise Violation(f"there is no function '{name}' for the table")
    if not 0 <= module.memory_size <= limits.MAX_DATA_END + limits.STACK_SIZE:
        raise Violation("the size of memory is out of range")
    statics = {data.name for data in module.data if isinstance(data, StaticData)}
    for data in module.data:
        if isinstance(data, StaticData):
            low.check_data(data, I32, signatures, statics)
        elif not limits.FIRST_ADDRESS <= data.address <= module.memory_size - len(data.contents):
            raise Violation("this lies outside memory", data)
    context = _Context(is_folded, signatures, statics)
    for function in _verdicts.unchecked(module.functions, context):
        _FunctionChecker(function, context).check()


class _FunctionChecker:
    def __init__(self, function: w.Function, context: _Context) -> None:
        self.function = function
        self.context = context
        self.variables = {each.name: each.type for each in (*function.params, *function.locals)}
        self.slots = {slot.name for slot in function.slots}
        self.labels: set[str] = set()
        self.stack: list[Type] = []  # of the innermost sequence

    def check(self) -> None:
        function = self.function
        low.check_distinct((*function.params, *function.locals))
        low.check_slots(function.slots)
        self.check_arity(len(function.params), function)
        self.sequence(function.body, function)
        if not function.body or not isinstance(function.body[-1], w.Jump):
            raise Violation("a function ends with a jump", function)

    def sequence(self, body: Sequence[w.Instruction], owner: w.Function | w.Command) -> None:
        outer, self.stack = self.stack, []
        is_folded = self.context.is_folded
        for instruction in body:
            result = self.instruction(instruction)
            if result is not None:
                if is_folded:
                    raise Violation("nothing takes this value", instruction)
                self.stack.append(result)
            elif isinstance(instruction, w.Jump) and instruction is not body[-1]:
                raise Violation("nothing may follow a jump", instruction)
        if self.stack:
            raise Violation("values are left on the stack", owner)
        self.stack = outer

    def take(self, user: w.Instruction, operands: Sequence[w.Instruction], *types: Type) -> None:
        """Check that the inputs of `user` have these types."""
        found: Sequence[Type | None]
        if self.context.is_folded:
            found = [self.instruction(operand) for operand in operands]
        elif operands:
            raise Violation("flat code takes its inputs from the stack", user)
        else:
            start = max(len(self.stack) - len(types), 0)
            found = self.stack[start:]
            del self.stack[start:]
        if tuple(found) != types:
            raise Violation(f"this takes {_spell(types)}, but gets {_spell(found)}", user)

    def instruction(self, i: w.Instruction) -> Type | None:
        """Check an instruction, and give the type of what it pushes."""
        if isinstance(i, w.Leaf):
            return self.leaf(i)
        if isinstance(i, w.Command):
            self.command(i)
            return None
        match i:
            case w.Numeric():
                params, result = SIGNATURES[i.opcode]
            case w.Load():
                low.check_size(i.offset, i)
                params, result = (I32,), i.access.type
            case w.LocalTee():
                result = self.variable(i)
                params = (result,)
            case w.Call() | w.CallIndirect():
                params, result = self.callee(i)
            case w.CallHost():
                params, result = service_signature(i.service, I32)
            case w.CallWasi():
                params, result = WASI_SIGNATURES[i.function]
            case _:
                assert isinstance(i, w.MemoryGrow)
                params, result = (I32,), I32
        self.take(i, i.operands, *params)
        return result

    def leaf(self, i: w.Leaf) -> Type:
        match i:
            case w.LocalGet():
                return self.variable(i)
            case w.Const():
                low.check_integer(i.value, i.type, i)
                return i.type
            case w.FloatConst():
                low.check_float(i.value, i.type, i)
                return i.type
            case w.SlotAddress() if i.name not in self.slots:
                raise Violation(f"there is no slot '{i.name}'", i)
            case w.DataAddress() if i.name not in self.context.statics:
                raise Violation(f"there is no data '{i.name}'", i)
            case w.FunctionAddress():
                self.callee(i)
        return I32

    def command(self, i: w.Command) -> None:
        match i:
            case w.LocalSet():
                self.take(i, i.operands, self.variable(i))
            case w.Jump():
                self.jump(i)
            case w.If():
                self.take(i, i.operands, I32)
                self.sequence(i.then, i)
                self.sequence(i.otherwise, i)
            case w.Store():
                low.check_size(i.offset, i)
                self.take(i, i.operands, I32, i.access.type)
            case w.BrIf():
                self.check_labels(i, i.label)
                self.take(i, i.operands, I32)
            case w.Block() | w.Loop():
                if i.label in self.labels:
                    raise Violation(f"the label '{i.label}' hides another", i)
                self.labels.add(i.label)
                self.sequence(i.body, i)
                self.labels.remove(i.label)
            case w.Drop():
                self.take(i, i.operands, i.type)
            case w.StackSet():
                self.take(i, i.operands, I32)
            case w.MemoryCopy():
                self.take(i, i.operands, I32, I32, I32)

    def jump(self, i: w.Jump) -> None:
        returned = self.function.result
        match i:
            case w.Br():
                self.check_labels(i, i.label)
            case w.Return():
                self.take(i, i.operands, *([returned] if returned else []))
            case w.ReturnCall() | w.ReturnCallIndirect():
                params, result = self.callee(i)
                if result is not returned:
                    raise Violation("a tail call must have its caller's result type", i)
                self.take(i, i.operands, *params)
            case w.BrTable():
                if len(i.labels) > limits.MAX_TABLE_BRANCHES:
                    raise Violation("engines refuse a table of this length", i)
                self.check_labels(i, *i.labels, i.default)
                self.take(i, i.operands, I32)
            case w.BrSwitch():
                if i.type.is_float or not len(i.keys) == len(set(i.keys)) == len(i.labels):
                    raise Violation("a switch takes distinct integers, each with a label", i)
                for key in i.keys:
                    low.check_integer(key, i.type, i)
                self.check_labels(i, *i.labels, i.default)
                self.take(i, i.operands, i.type)

    def callee(
        self, i: w.Call | w.ReturnCall | w.FunctionAddress | w.CallIndirect | w.ReturnCallIndirect
    ) -> Signature:
        if isinstance(i, w.CallIndirect | w.ReturnCallIndirect):
            self.check_arity(len(i.params), i)
            return Signature((*i.params, I32), i.result)
        if i.function not in self.context.signatures:
            raise Violation(f"there is no function '{i.function}'", i)
        return self.context.signatures[i.function]

    def variable(self, i: w.LocalGet | w.LocalSet | w.LocalTee) -> Type:
        if i.name not in self.variables:
            raise Violation(f"the local '{i.name}' is not declared", i)
        return self.variables[i.name]

    def check_labels(self, user: w.Instruction, *labels: str) -> None:
        for label in labels:
            if label not in self.labels:
                raise Violation(f"the label '{label}' is not in scope", user)

    def check_arity(self, count: int, owner: w.Function | w.Instruction) -> None:
        if count > limits.MAX_PARAMETERS:
            raise Violation(f"engines refuse {count} parameters", owner)


def _spell(types: Sequence[Type | None]) -> str:
    return "[" + " ".join(each.value if each else "nothing" for each in types) + "]"
