"""The invariants that the x86-64 languages share."""

from collections.abc import Collection

from languages.low import forms as low
from languages.low.checker import check_data, check_distinct, check_size
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.x86 import forms as f
from languages.x86.encodable import SYMBOLIC_OFFSET_LIMIT, fits, objection
from languages.x86.graphs import check_graph
from languages.x86.mnemonics import COMPARISONS, KEEP_FLAGS, Opcode
from languages.x86.registers import INTEGER_ARGUMENTS, RSP, STACK_ALIGNMENT
from nanopass import Invariant, Node, Verdicts, Violation, find, invariant

_READ_FLAGS = (Opcode.SET, Opcode.CMOV)

_graphs, _names = Verdicts(), Verdicts()


@invariant
def closed(program: f.Program) -> None:
    """Every label, slot, function and piece of data that is named is declared, once. Nothing jumps
    to a function's first block."""
    functions = {function.name for function in program.functions}
    statics = {data.name for data in program.data}
    if len(functions) != len(program.functions):
        raise Violation("two functions have the same name")
    if not {program.entry, STACK_OVERFLOW} <= functions:
        raise Violation(f"the functions '{program.entry}' and '{STACK_OVERFLOW}' must exist")
    check_distinct(program.data)
    for data in program.data:
        check_data(data, low.Type.I64, functions, statics)
    for function in _graphs.unchecked(program.functions, (functions, statics)):
        check_graph(function.graph, len(function.blocks), function)
        _check_stack_bytes(function)
        check_distinct(function.slots)
        for slot in function.slots:
            check_size(slot.size, slot)
        slots = {slot.name for slot in function.slots}
        naming = [block for block in function.blocks if block.form_bits & _NAMING]
        for block in _names.unchecked(naming, (functions, statics, slots)):
            _check_names(block, functions, statics, slots)


_NAMING = f.Code.form.bit | f.Static.form.bit | f.InSlot.form.bit | f.Spill.form.bit


def _check_names(
    block: f.Block, functions: Collection[str], statics: Collection[str], slots: Collection[str]
) -> None:
    for use in find(block, f.Code, f.Static, f.InSlot, f.Spill):
        match use:
            case f.Code() if use.function not in functions:
                raise Violation(f"there is no function '{use.function}'", block)
            case f.Static() if use.name not in statics:
                raise Violation(f"there is no data '{use.name}'", block)
            case f.InSlot() if use.name not in slots:
                raise Violation(f"there is no slot '{use.name}'", block)
            case f.Spill() if use.number < 0:
                raise Violation("spills are numbered from 0", block)


def _check_stack_bytes(owner: f.Function | f.Call | f.TailCall) -> None:
    if owner.stack_bytes % STACK_ALIGNMENT or not 0 <= owner.stack_bytes < SYMBOLIC_OFFSET_LIMIT:
        raise Violation(f"stack arguments take a multiple of {STACK_ALIGNMENT} bytes", owner)


def _instructions(name: str, description: str, spill_is_memory: bool) -> Invariant:
    verdicts = Verdicts()

    def check(program: f.Program) -> None:
        for function in verdicts.unchecked(program.functions):
            for block in function.blocks:
                _check_block(block, spill_is_memory)

    flags = " A condition is tested only after a comparison in its block, with just moves between."
    return Invariant(name, description + flags, check)


instructions_exist = _instructions(
    "instructions-exist",
    "The machine has each instruction, if variables and spills are taken for registers.",
    spill_is_memory=False,
)
instructions_encode = _instructions(
    "instructions-encode",
    "The machine has each instruction, with spills as memory operands.",
    spill_is_memory=True,
)


def _check_block(block: f.Block, spill_is_memory: bool) -> None:
    if not 0 <= block.frequency < 1e30:
        raise Violation("a frequency is a finite number, and not negative", block)
    if block.frameless and not spill_is_memory:
        raise Violation("no block can be frameless until instructions are patched", block)
    has_flags = False
    for op in block.body:
        if not isinstance(op, f.Op):
            _check_transfer(op, spill_is_memory)
            has_flags = False
            continue
        opcode = op.opcode
        if problem := objection(opcode, op.width, op.operands, spill_is_memory):
            raise Violation(problem, op)
        if (op.when is None) == (opcode in _READ_FLAGS):
            raise Violation("`set` and `cmov` take a condition, and no other instruction does", op)
        if op.when and not has_flags:
            raise Violation("no comparison has set the flags for this", op)
        has_flags = opcode in COMPARISONS or (has_flags and opcode in KEEP_FLAGS)
    if not isinstance(block.exit, f.Branch):
        _check_transfer(block.exit, spill_is_memory)
    elif not has_flags:
        raise Violation("no comparison has set the flags for this", block.exit)


def _check_transfer(step: f.Instruction | f.Exit, spill_is_memory: bool) -> None:
    if isinstance(step, f.Call | f.TailCall):
        _check_stack_bytes(step)
        _check_integer(step.target, step)
    elif isinstance(step, f.Table):
        _check_integer(step.index, step)
        if not step.targets or step.index is RSP:
            raise Violation("a table needs targets, and an index other than %rsp", step)
        if spill_is_memory and isinstance(step.index, f.Spill):
            raise Violation("a table's index must be in a register", step)
    elif isinstance(step, f.RareCall):
        for operand in step.children():
            _check_integer(operand, step)
        if len(step.arguments) > len(INTEGER_ARGUMENTS):
            raise Violation("a rare call has its arguments in registers", step)


def _check_integer(operand: Node, user: Node) -> None:
    if isinstance(operand, f.Variable | f.Register) and operand.floating:
        raise Violation(f"{operand!r} must hold an integer", user)
    if isinstance(operand, f.Immediate) and not fits(operand.value):
        raise Violation(f"{operand!r} must fit in 32 bits", user)
