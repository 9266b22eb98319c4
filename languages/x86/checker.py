"""The invariants that the x86-64 languages share."""

from languages.low import forms as low
from languages.low.declarations import check_data, check_distinct, check_slots
from languages.low.runtime_interface import STACK_OVERFLOW
from languages.x86 import forms as f
from languages.x86.encodable import SYMBOLIC_OFFSET_LIMIT, fits, objection
from languages.x86.graphs import check_graph
from languages.x86.mnemonics import COMPARISONS, KEEP_FLAGS, Opcode
from languages.x86.registers import INTEGER_ARGUMENTS, RSP, STACK_ALIGNMENT
from languages.x86.remembering import remembered
from nanopass import Node, Verdicts, Violation, find, invariant

_READ_FLAGS = (Opcode.SET, Opcode.CMOV)

_graphs, _existing, _encoding = Verdicts(), Verdicts(), Verdicts()


@invariant
def closed(program: f.Program) -> None:
    """Every label, slot, function and piece of data that is named is declared, once. Nothing jumps
    to a function's first block."""
    functions = {function.name for function in program.functions}
    statics = {data.name for data in program.data}
    check_distinct(program.functions)
    if not {program.entry, STACK_OVERFLOW} <= functions:
        raise Violation(f"the functions '{program.entry}' and '{STACK_OVERFLOW}' must exist")
    check_distinct(program.data)
    for data in program.data:
        check_data(data, low.Type.I64, functions, statics)
    for function in _graphs.unchecked(program.functions, (functions, statics)):
        check_graph(function.graph, len(function.blocks), function)
        _check_stack_bytes(function)
        check_slots(function.slots)
        slots = {slot.name for slot in function.slots}
        declared: dict[type[Node], set[str]] = {
            f.Code: functions,
            f.Static: statics,
            f.InSlot: slots,
        }
        for block in function.blocks:
            if not 0 <= block.frequency < 1e30:
                raise Violation("a frequency is a finite number, and not negative", block)
            for kind, name in _names_in(block) if block.form_bits & _NAMING else ():
                if name not in declared[kind]:
                    raise Violation(f"the {_KINDS[kind]} '{name}' is not declared", block)


_KINDS: dict[type[Node], str] = {f.Code: "function", f.Static: "data", f.InSlot: "slot"}
_NAMING = sum(kind.form.bit for kind in _KINDS)


@remembered
def _names_in(block: f.Block) -> list[tuple[type[Node], str]]:
    found: list[tuple[type[Node], str]] = []
    for use in find(block, *_KINDS):
        assert isinstance(use, f.Code | f.Static | f.InSlot)
        found.append((type(use), use.function if isinstance(use, f.Code) else use.name))
    return found


def _check_stack_bytes(owner: f.Function | f.Call | f.TailCall) -> None:
    if owner.stack_bytes % STACK_ALIGNMENT or not 0 <= owner.stack_bytes < SYMBOLIC_OFFSET_LIMIT:
        raise Violation(f"stack arguments take a multiple of {STACK_ALIGNMENT} bytes", owner)


@invariant
def instructions_exist(program: f.Program) -> None:
    """The machine has each instruction, if variables and spills are taken for registers. A
    condition is tested only after a comparison in its block, with just moves between."""
    for function in _existing.unchecked(program.functions):
        for block in function.blocks:
            _check_existence(block)
            if block.frameless:
                raise Violation("no block can be frameless until instructions are patched", block)


@invariant
def instructions_encode(program: f.Program) -> None:
    """The machine has each instruction, with spills as memory operands. A condition is tested only
    after a comparison in its block, with just moves between."""
    for function in _encoding.unchecked(program.functions):
        for block in function.blocks:
            _check_encoding(block)


@remembered
def _check_existence(block: f.Block) -> None:
    _check_code(block, spill_is_memory=False)


@remembered
def _check_encoding(block: f.Block) -> None:
    _check_code(block, spill_is_memory=True)


def _check_code(block: f.Block, spill_is_memory: bool) -> None:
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
    if not isinstance(block.exit, (f.Branch, f.Jump)):
        _check_transfer(block.exit, spill_is_memory)
    elif isinstance(block.exit, f.Branch) and not has_flags:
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
