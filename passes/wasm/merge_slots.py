"""Lay a function's slots out side by side in one frame.

    :slots [(a 12) (b 8)]      =>    :slots [(frame 24)]
    (load i32 4 (slot b))            (load i32 20 (slot frame))

One local can then point to them all, and a load or a store finds its slot at no cost.
"""

from languages.arithmetic import align
from languages.low.declarations import SIZE_LIMIT
from languages.low.forms import Slot, Type
from languages.wasm import forms as w
from languages.wasm.few_locals import FEW_LOCALS
from languages.wasm.framed import FRAMED
from languages.wasm.limits import STACK_SIZE
from languages.wasm.opcodes import Opcode
from nanopass import Pass, contains, replace, rule, top_down

_FRAME = "frame"
_TOO_LARGE = STACK_SIZE + 8  # such a frame overflows the stack on entry, whatever its layout


class MergeSlots(Pass, source=FEW_LOCALS, target=FRAMED):
    @top_down
    def function(self, function: w.Function) -> w.Function:
        if not contains(function, w.SlotAddress):
            return replace(function, slots=[])
        self.offsets: dict[str, int] = {}
        size = 0
        for slot in function.slots:
            self.offsets[slot.name] = size
            size = min(size + align(slot.size, 8), _TOO_LARGE)
        return replace(self.descend(function), slots=[Slot(_FRAME, size)])

    @top_down
    def access(self, i: w.Load | w.Store) -> w.Instruction:
        address, *rest = i.operands
        if isinstance(address, w.SlotAddress):
            offset = self.offsets[address.name] + i.offset
            if offset < SIZE_LIMIT:
                operands = [w.SlotAddress(_FRAME), *self.rewrite_all(rest)]
                return replace(i, offset=offset, operands=operands)
        return self.descend(i)

    @rule
    def address(self, address: w.SlotAddress) -> w.Instruction:
        frame, offset = w.SlotAddress(_FRAME), self.offsets[address.name]
        return w.Numeric(Opcode.I32_ADD, [frame, w.Const(Type.I32, offset)]) if offset else frame
