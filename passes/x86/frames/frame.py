"""The layout of one function's frame, and the code that builds it and takes it down.

incoming arguments      popped by this function
return address          depth 0
callee-saved registers
padding, slots, spills
outgoing arguments      at %rsp
"""

from languages.arithmetic import align
from languages.x86 import forms as f
from languages.x86.mnemonics import Opcode, Width
from languages.x86.patched import saved_registers
from languages.x86.registers import (
    CALLEE_SAVED,
    FLOAT_SCRATCH,
    GUARD_BYTES,
    RSP,
    STACK_ALIGNMENT,
    STACK_BYTES,
)
from nanopass import contains, find

_PROBE_BYTES = GUARD_BYTES // 2  # a frame is touched this often, so that it cannot skip the guard


class Frame:
    def __init__(self, function: f.Function) -> None:
        self.received = function.stack_bytes
        named = {register for block in function.blocks for register in saved_registers(block)}
        self.saved = [register for register in CALLEE_SAVED if register in named]
        framed = [block for block in function.blocks if not block.frameless]
        transfers: list[f.Call | f.TailCall] = [*find(framed, f.Call), *find(framed, f.TailCall)]
        self.size = max((each.stack_bytes for each in transfers), default=0)
        self.starts: dict[f.FrameArea | f.Spill, int] = {f.Outgoing(): 0}
        for spill in sorted(set(find(function, f.Spill)), key=lambda spill: spill.number):
            self.reserve(spill, 8)
        for slot in sorted(function.slots, key=lambda slot: slot.size):
            self.reserve(f.InSlot(slot.name), slot.size)
        # Align once for all calls, unless each is cold and can afford to do that for itself.
        if any(contains(b, f.Outgoing) or _calls_and_returns(b) for b in framed):
            self.size += padding(self.depth)

    def reserve(self, area: f.FrameArea | f.Spill, size: int) -> None:
        """A frame as large as the whole stack traps while it is built, so it need not be larger."""
        self.starts[area] = self.size
        self.size = min(self.size + align(size, 8), STACK_BYTES)

    @property
    def depth(self) -> int:
        return 8 * len(self.saved) + self.size

    def offset(self, area: f.FrameArea | f.Spill, depth: int) -> int:
        """From %rsp, when that is `depth` bytes below the return address."""
        return depth + 8 if area is f.Incoming() else depth - self.depth + self.starts[area]

    def prologue(self) -> list[f.Instruction]:
        code: list[f.Instruction] = [_op(Opcode.PUSH, register) for register in self.saved]
        probes, rest = divmod(self.size, _PROBE_BYTES)
        for _ in range(probes):
            code += [*deepen(_PROBE_BYTES), _op(Opcode.MOV, f.Immediate(0), f.Memory(RSP, 0))]
        return code + deepen(rest)

    def epilogue(self) -> list[f.Instruction]:
        return deepen(-self.size) + [_op(Opcode.POP, each) for each in reversed(self.saved)]

    def hand_over(self, passed: int) -> list[f.Instruction]:
        """The epilogue of a tail call: the outgoing arguments take the place of the incoming ones.

        They may take more room or less, so the return address moves with them.
        """
        code: list[f.Instruction] = [  # the copy may overwrite the places where these were saved
            _op(Opcode.MOV, f.Memory(RSP, self.depth - 8 * n), register)
            for n, register in enumerate(self.saved, 1)
        ]
        # With the return address beneath them, the arguments look as the callee will see them.
        code.append(_op(Opcode.PUSH, f.Memory(RSP, self.depth)))
        distance = self.depth + 8 + self.received - passed
        for offset in range(passed, -8, -8):  # from the top, since the two ranges may overlap
            code += _copy_word(f.Memory(RSP, offset), f.Memory(RSP, offset + distance))
        return code + deepen(-distance)


def padding(depth: int) -> int:
    """The bytes that %rsp must go down by before a call."""
    return -(depth + 8) % STACK_ALIGNMENT


def deepen(amount: int) -> list[f.Instruction]:
    opcode = Opcode.SUB if amount > 0 else Opcode.ADD
    return [_op(opcode, f.Immediate(abs(amount)), RSP)] if amount else []


def _copy_word(source: f.Memory, destination: f.Memory) -> list[f.Instruction]:
    """Through the float scratch register, since the other may hold the callee's address."""
    return [
        f.Op(Opcode.MOV, Width.SD, [source, FLOAT_SCRATCH]),
        f.Op(Opcode.MOV, Width.SD, [FLOAT_SCRATCH, destination]),
    ]


def _calls_and_returns(block: f.Block) -> bool:
    is_hot = block.frequency > 0 and not isinstance(block.exit, f.Unreachable)
    return is_hot and contains(block, f.Call)


def _op(opcode: Opcode, *operands: f.Operand) -> f.Instruction:
    return f.Op(opcode, Width.Q, operands)
