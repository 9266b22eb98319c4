"""Keep frames on a second stack, in linear memory.

    (func f [] _ :slots [(frame 16)]      stack.get (const i32 16) (i32.sub) (local.tee frame)
      ...                           =>    ... trap if that is below the stack's limit ...
      (return))                           (local.get frame) (stack.set)
                                          ...
                                          (local.get frame) (const i32 16) (i32.add) (stack.set)
                                          (return)

Nothing on WebAssembly's own stack has an address. The frame is popped before a tail call too, while
the arguments wait on the operand stack. A function that calls nothing leaves the pointer alone.
"""

from languages.arithmetic import align
from languages.low.forms import Type, Variable
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.wasm import forms as w
from languages.wasm.flat import FLAT
from languages.wasm.limits import FIRST_ADDRESS, STACK_SIZE
from languages.wasm.opcodes import Opcode
from languages.wasm.wasm import WASM
from nanopass import NameSupply, Pass, contains, replace, rule, top_down


class UseShadowStack(Pass, source=FLAT, target=WASM):
    @top_down
    def module(self, module: w.Module) -> w.Module:
        if not any(function.slots for function in module.functions):
            return module
        self.limit = max(align(module.memory_size, 8), FIRST_ADDRESS)
        return replace(self.descend(module), memory_size=self.limit + STACK_SIZE)

    @top_down
    def function(self, function: w.Function) -> w.Function:
        if not function.slots:
            return function
        taken = [each.name for each in (*function.params, *function.locals)]
        self.frame = NameSupply(taken=taken).claim("frame")
        self.size = function.slots[0].size
        self.moves_pointer = contains(function, w.Call, w.CallIndirect)
        body = [*self.push(), *self.rewrite_all(function.body)]
        locals_ = [*function.locals, Variable(self.frame, Type.I32)]
        return replace(function, body=body, locals=locals_, slots=[])

    def push(self) -> list[w.Instruction]:
        code = [
            w.StackGet(),
            w.Const(Type.I32, self.size),
            w.Numeric(Opcode.I32_SUB, []),
            w.LocalTee(self.frame, []),
            w.Const(Type.I32, self.limit),
            w.Numeric(Opcode.I32_LT_S, []),
            w.If([], [w.Call(STACK_OVERFLOW, []), w.Unreachable()], []),
        ]
        return [*code, w.LocalGet(self.frame), w.StackSet([])] if self.moves_pointer else code

    @rule
    def pop(self, leave: w.Return | w.ReturnCall | w.ReturnCallIndirect) -> list[w.Instruction]:
        if not self.moves_pointer:
            return [leave]
        top = [w.LocalGet(self.frame), w.Const(Type.I32, self.size), w.Numeric(Opcode.I32_ADD, [])]
        return [*top, w.StackSet([]), leave]

    @rule
    def address(self, _: w.SlotAddress) -> w.LocalGet:
        return w.LocalGet(self.frame)
