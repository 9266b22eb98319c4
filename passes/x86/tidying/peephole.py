"""Replace single instructions, and pairs of neighbours, with cheaper ones.

    (mov q %rdi %rax) (add q 1 %rax)    =>    (lea q (at %rdi 1) %rax)
    (mov q 0 %rax)                      =>    (zero l %rax)

These chances appear only once registers are known. Instructions here set the flags differently,
which is safe because only a comparison's flags are ever tested.
"""

from languages.x86 import forms as f
from languages.x86.encodable import SYMBOLIC_OFFSET_LIMIT, fits
from languages.x86.framed import X86_FRAMED
from languages.x86.mnemonics import COMPARISONS, FLOAT_WIDTHS, KEEP_FLAGS, Opcode, Width
from languages.x86.registers import RSP
from languages.x86.stack_depth import deepening
from nanopass import Pass, located, replace, top_down

_ZERO = f.Immediate(0)
_CONVERSIONS = (Opcode.CVTSI2SS, Opcode.CVTSI2SD)
_WHOLE_WIDTHS = (Width.L, Width.Q)


class Peephole(Pass, source=X86_FRAMED):
    @top_down
    def block(self, block: f.Block) -> f.Block:
        body: list[f.Instruction] = []
        flags_matter = False
        for op in block.body:
            if not isinstance(op, f.Op):
                body.append(op)
                continue
            previous = body[-1] if body else None
            if isinstance(previous, f.Op) and (pair := _combined(op, previous)) is not None:
                body[-1:] = pair
            else:
                body += _alone(op, flags_matter) if op.opcode in _IMPROVABLE else [op]
            flags_matter = op.opcode in COMPARISONS or (flags_matter and op.opcode in KEEP_FLAGS)
        if isinstance(block.exit, f.Unreachable) and body and _only_moves_stack(body[-1]):
            body.pop()
        return replace(block, body=body)


_IMPROVABLE = (Opcode.MOV, Opcode.CMP, *_CONVERSIONS)


@located
def _alone(op: f.Op, flags_matter: bool) -> list[f.Op]:
    source, destination = op.operands
    if not isinstance(destination, f.Register):
        return [op]
    if op.opcode in _CONVERSIONS:  # or it would wait for the register's old value
        return [f.Op(Opcode.ZERO, Width.SD, [destination]), op]
    if op.opcode is Opcode.CMP:
        is_test = source is _ZERO and op.width in _WHOLE_WIDTHS
        return [f.Op(Opcode.TEST, op.width, [destination, destination]) if is_test else op]
    is_zero = source is _ZERO or (
        isinstance(source, f.FloatConstant) and repr(source.value) == "0.0"
    )
    if is_zero and not flags_matter:
        return [f.Op(Opcode.ZERO, Width.SD if destination.floating else Width.L, [destination])]
    return [op]


@located
def _combined(second: f.Op, first: f.Op) -> list[f.Op] | None:
    if _only_moves_stack(second) and _only_moves_stack(first):
        return [] if deepening(first) == -deepening(second) else None
    if first.opcode in (Opcode.ADD, Opcode.LEA) and (sum_ := _with_offset(first, second)):
        return [f.Op(Opcode.LEA, first.width, [sum_, first.operands[1]])]
    if (
        first.opcode is not Opcode.MOV
        or len(second.operands) != 2
        or first.width is not second.width
    ):
        return None
    (source, middle), (other, destination) = first.operands, second.operands
    if second.opcode is Opcode.MOV and middle is other and isinstance(source, f.Register):
        if destination is source:
            return [first]
        if isinstance(middle, f.Memory) and isinstance(destination, f.Register):
            return [first, f.Op(Opcode.MOV, first.width, [source, destination])]
    if middle is destination and isinstance(source, f.Register) and isinstance(middle, f.Register):
        address = _as_address(second, source, source if other is middle else other)
        return [f.Op(Opcode.LEA, first.width, [address, destination])] if address else None
    return None


def _with_offset(first: f.Op, second: f.Op) -> f.Memory | None:
    """The address that a sum comes to, if the second instruction adds a constant to it."""
    term, total = first.operands
    match second:
        case f.Op(Opcode.ADD, first.width, [f.Immediate(amount), f.Register() as same]):
            address = term if first.opcode is Opcode.LEA else None
            if isinstance(term, f.Register):
                address = _as_address(first, same, term)
            if same is total and same is not RSP and isinstance(address, f.Memory):
                offset = address.offset + amount
                return (
                    replace(address, offset=offset) if abs(offset) < SYMBOLIC_OFFSET_LIMIT else None
                )
    return None


def _as_address(op: f.Op, left: f.Register, right: f.Operand) -> f.Memory | None:
    """The memory operand whose address is what `op` makes of the two."""
    if op.width in FLOAT_WIDTHS or RSP in (left, right):
        return None
    match op.opcode, right:
        case Opcode.ADD, f.Register():
            return f.Memory(left, 0, right)
        case Opcode.ADD, f.Immediate(amount):
            return f.Memory(left, amount)
        case Opcode.SUB, f.Immediate(amount) if fits(-amount):
            return f.Memory(left, -amount)
        case Opcode.SHL, f.Immediate(1):
            return f.Memory(left, 0, left)
        case Opcode.SHL, f.Immediate(2 | 3 as places):
            return f.Memory(None, 0, left, 1 << places)
    return None


def _only_moves_stack(op: f.Instruction) -> bool:
    return isinstance(op, f.Op) and op.opcode in (Opcode.ADD, Opcode.SUB) and bool(deepening(op))
