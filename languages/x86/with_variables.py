"""x86-64 with as many variables as it likes: what instruction selection makes."""

from languages.low import forms as low
from languages.x86 import forms as f
from languages.x86.checker import closed, instructions_exist
from languages.x86.effects import block_effects, by_name
from languages.x86.mnemonics import Opcode
from languages.x86.registers import CALLEE_SAVED, RESERVED
from languages.x86.remembering import remembered
from nanopass import Language, Verdicts, Violation, forms_of, invariant

_NOT_YET = frozenset([*RESERVED, *CALLEE_SAVED])
_STACK_OPCODES = (Opcode.PUSH, Opcode.POP)
_functions = Verdicts()


@invariant
def stack_is_left_alone(program: f.Program) -> None:
    """Nothing pushes or pops, or names %rsp, %r11, %xmm15 or a callee-saved register."""
    for function in _functions.unchecked(program.functions):
        if not _NOT_YET.isdisjoint(function.params):
            raise Violation("a parameter is in a register that later passes need", function)
        for block in function.blocks:
            _check_block(block)


@remembered
def _check_block(block: f.Block) -> None:
    for step in block.body:
        if isinstance(step, f.Op) and step.opcode in _STACK_OPCODES:
            raise Violation("nothing may push or pop yet", step)
    if named := block_effects(block).names & _NOT_YET:
        raise Violation(f"{by_name(named)[0]!r} is kept for later passes", block)


X86_WITH_VARIABLES = Language(
    "x86-with-variables",
    "Blocks of x86-64 instructions, in which a variable may stand wherever a register may.",
    root=f.Program,
    forms=[
        *(form for form in forms_of(f) if form not in (f.Spill, f.Live, f.Conflicts, f.Home)),
        *(low.Slot, low.Host, low.StaticData, low.Bytes, low.StaticAddress, low.CodeAddress),
    ],
    invariants=[closed, instructions_exist, stack_is_left_alone],
    interpreter="languages.x86.interpreter.run:run",
)
