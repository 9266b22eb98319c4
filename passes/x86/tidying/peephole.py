"""Replace single instructions, and pairs of neighbours, with cheaper ones.

    (mov q %rdi %rax) (add q 1 %rax)    =>    (lea q (at %rdi 1) %rax)
    (mov q 0 %rax)                      =>    (zero l %rax)

These chances appear only once registers are known. The replacements set the flags differently,
which is safe because only a comparison's flags are ever tested.
"""

from languages.x86 import forms as f
from languages.x86.encodable import SYMBOLIC_OFFSET_LIMIT
from languages.x86.framed import X86_FRAMED
from languages.x86.mnemonics import COMPARISONS, FLOAT_WIDTHS, KEEP_FLAGS, Opcode, Width
from languages.x86.registers import RSP
from nanopass import Pass, located, replace, top_down
from passes.x86.stack_depth import deepening

_ZERO = f.Immediate(0)
_CONVERSIONS = (Opcode.CVTSI2SS, Opcode.CVTSI2SD)
_HAVE_CHEAPER_FORMS = (Opcode.MOV, Opcode.CMP, *_CONVERSIONS)
_ADDRESS_LIKE = (Opcode.ADD, Opcode.SUB, Opcode.SHL)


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
            if isinstance(previous, f.Op) and (both := _together(op, previous)) is not None:
                body[-1:] = both
            else:
                body += _alone(op, flags_matter) if op.opcode in _HAVE_CHEAPER_FORMS else [op]
            flags_matter = op.opcode in COMPARISONS or (flags_matter and op.opcode in KEEP_FLAGS)
        if isinstance(block.exit, f.Unreachable) and body and _only_moves_stack(body[-1]):
            body.pop()
        return replace(block, body=body)


@located
def _alone(op: f.Op, flags_matter: bool) -> list[f.Op]:
    source, register = op.operands
    if not isinstance(register, f.Register):
        return [op]
    if op.opcode in _CONVERSIONS:  # or it would wait for the register's old value
        return [f.Op(Opcode.ZERO, Width.SD, [register]), op]
    if op.opcode is Opcode.CMP:
        has_test = source is _ZERO and op.width in (Width.L, Width.Q)
        return [f.Op(Opcode.TEST, op.width, [register, register]) if has_test else op]
    is_float_zero = isinstance(source, f.FloatConstant) and repr(source.value) == "0.0"  # not -0.0
    if (source is _ZERO or is_float_zero) and not flags_matter:
        return [f.Op(Opcode.ZERO, Width.SD if register.floating else Width.L, [register])]
    return [op]


@located
def _together(second: f.Op, first: f.Op) -> list[f.Op] | None:
    if first.width is not second.width:
        return None
    if first.opcode is second.opcode is Opcode.MOV:
        return _two_moves(first, second)
    if second.opcode not in _ADDRESS_LIKE or second.width in FLOAT_WIDTHS:
        return None
    if _only_moves_stack(first) and _only_moves_stack(second):
        return [] if deepening(first) == -deepening(second) else None
    address = _as_one_address(first, second)
    if address and abs(address.offset) < SYMBOLIC_OFFSET_LIMIT:
        return [f.Op(Opcode.LEA, first.width, [address, second.operands[1]])]
    return None


def _two_moves(first: f.Op, second: f.Op) -> list[f.Op] | None:
    """A value that has just left a register need not be fetched back."""
    (source, middle), (fetched, destination) = first.operands, second.operands
    if fetched is not middle or not isinstance(source, f.Register):
        return None
    if destination is source:
        return [first]
    is_reload = isinstance(middle, f.Memory)
    return [first, replace(second, operands=[source, destination])] if is_reload else None


def _as_one_address(first: f.Op, second: f.Op) -> f.Memory | None:
    """What the two leave in the register that both write, if `lea` can compute it."""
    term, total = second.operands
    if len(first.operands) != 2 or first.operands[1] is not total:
        return None
    source = first.operands[0]
    if not isinstance(total, f.Register) or RSP in (source, term, total):
        return None
    match first.opcode, source, second.opcode, term:
        case Opcode.MOV, f.Register() as left, Opcode.ADD, f.Register() as right:
            return f.Memory(left, 0, left if right is total else right)
        case Opcode.MOV, f.Register() as left, Opcode.ADD, f.Immediate(amount):
            return f.Memory(left, amount)
        case Opcode.MOV, f.Register() as left, Opcode.SUB, f.Immediate(amount):
            return f.Memory(left, -amount)
        case Opcode.MOV, f.Register() as left, Opcode.SHL, f.Immediate(1):
            return f.Memory(left, 0, left)
        case Opcode.MOV, f.Register() as left, Opcode.SHL, f.Immediate(2 | 3 as places):
            return f.Memory(None, 0, left, 1 << places)
        case Opcode.ADD, f.Register() as right, Opcode.ADD, f.Immediate(amount):
            return f.Memory(total, amount, right)
        case Opcode.LEA, f.Memory() as address, Opcode.ADD, f.Immediate(amount):
            return replace(address, offset=address.offset + amount)
    return None


def _only_moves_stack(op: f.Instruction) -> bool:
    return isinstance(op, f.Op) and op.opcode in (Opcode.ADD, Opcode.SUB) and bool(deepening(op))
