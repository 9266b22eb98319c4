"""Checked Mu in which each function starts by saying how its frame is laid out."""

from collections.abc import Sequence

from languages.mu.calls import stack_variables
from languages.mu.forms import Function, Program, Stmt
from languages.mu.limits import MAX_FRAME_BYTES
from languages.mu.operands import Register
from languages.mu.rules import for_each_function
from languages.mu.statements.checked import CHECKED
from nanopass import Node, Violation, find, node

FIRST_PARAMETER = 8  # above the saved EBP and the return address


@node(tag="")
class Slot(Node):
    name: str
    offset: int  # from EBP


@node
class Enter(Stmt):
    size: int  # of the locals
    saved: Sequence[Register]
    slots: Sequence[Slot]


def complete_frames(function: Function, program: Program) -> None:
    """A function starts with its one `enter`, which has a slot for each stack variable."""
    enter = function.body[0]
    if not isinstance(enter, Enter) or len(find(function.body, Enter)) > 1:
        raise Violation(f"'{function.name}' must have one 'enter', at its start", function)
    if not 0 <= enter.size <= MAX_FRAME_BYTES:
        raise Violation("the size of this frame is out of range", enter)
    offsets = {slot.name: slot.offset for slot in enter.slots}
    for each in function.parameters:
        if not FIRST_PARAMETER <= offsets.get(each.name, 0) <= FIRST_PARAMETER + MAX_FRAME_BYTES:
            raise Violation(f"'{each.name}' has no slot above the return address", enter)
    for each in stack_variables(function):
        if not -enter.size <= offsets.get(each.name, 0) <= -program.layout.size(each.type):
            raise Violation(f"'{each.name}' has no slot inside the frame", enter)


FRAMED = CHECKED.extend(
    "mu-framed",
    "Every stack variable has its distance from EBP.",
    add=[Enter, Slot],
    require=[for_each_function(complete_frames)],
)
