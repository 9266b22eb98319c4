"""Which variables and registers an instruction reads and writes."""

from collections.abc import Iterable, Sequence, Set
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from languages.x86 import forms as f
from languages.x86.mnemonics import Opcode, Width
from languages.x86.opcodes import SHAPES
from languages.x86.registers import CALLER_SAVED
from languages.x86.remembering import remembered

Holder = f.Variable | f.Register
_HOLDERS = (f.Variable, f.Register)
_NAME = attrgetter("name")


class Effects(NamedTuple):
    """An instruction does all its reading before it writes."""

    reads: tuple[Holder, ...]
    writes: tuple[Holder, ...] = ()
    copies: bool = False  # it is a plain move from `reads[0]` to `writes[0]`


_NONE = Effects(())


def effects(step: f.Instruction | f.Exit) -> Effects:
    if isinstance(step, f.Op):
        return _of_op(step.opcode, step.width, step.operands)
    if isinstance(step, (f.Branch, f.Jump)):
        return _NONE
    match step:
        case f.Call():
            return Effects(_holders([step.target, *step.arguments]), CALLER_SAVED)
        case f.RareCall():
            return Effects(_holders(step.arguments), _holders([step.result]))
        case f.TailCall():
            return Effects(_holders([step.target, *step.arguments]))
        case f.Return():
            return Effects(_holders([step.result]))
        case f.Table():
            return Effects(_holders([step.index]))
    return _NONE


def steps_backwards(block: f.Block) -> tuple[f.Instruction | f.Exit, ...]:
    return (block.exit, *reversed(block.body))


class BlockEffects(NamedTuple):
    backwards: Sequence[Effects]  # of the exit, then of each instruction from the last
    needs: Set[Holder]  # read before the block writes them
    writes: Set[Holder]
    names: Set[Holder]  # read or written


@remembered
def block_effects(block: f.Block) -> BlockEffects:
    backwards = [effects(step) for step in steps_backwards(block)]
    needs: set[Holder] = set()
    written: set[Holder] = set()
    for reads, writes, _ in backwards:
        if writes:
            needs.difference_update(writes)
            written.update(writes)
        needs.update(reads)
    return BlockEffects(backwards, needs, written, needs | written)


def by_name(holders: Iterable[Holder]) -> list[Holder]:
    """A set's order differs from run to run, so output is made from this."""
    return sorted(holders, key=_NAME)


@lru_cache(maxsize=1 << 17)
def _of_op(opcode: Opcode, width: Width, operands: Sequence[f.Operand]) -> Effects:
    shape = SHAPES[opcode, width, len(operands)]
    reads: tuple[Holder, ...] = shape.also_reads
    writes: tuple[Holder, ...] = shape.also_writes
    for operand, place in zip(operands, shape.places, strict=True):
        if isinstance(operand, _HOLDERS):
            reads += (operand,) if place.is_read else ()
            writes += (operand,) if place.is_written else ()
        elif isinstance(operand, f.Memory):
            reads += _holders([operand.base, operand.index])
    copies = opcode is Opcode.MOV and bool(writes) and isinstance(operands[0], _HOLDERS)
    return Effects(reads, writes, copies)


def _holders(operands: Iterable[object]) -> tuple[Holder, ...]:
    return tuple([each for each in operands if isinstance(each, _HOLDERS)])
