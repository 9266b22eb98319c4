"""Mu in which no address outlives its basic block, or a call."""

from languages.mu.effects import ends_addresses, registers_read, registers_written
from languages.mu.flow import Point, reachable_points
from languages.mu.forms import Block, Function, Jump, Program
from languages.mu.operands import InRegister, Register, title
from languages.mu.rules import for_each_function
from languages.mu.statements.tracked import TRACKED
from languages.mu.types import Address
from nanopass import Note, Rejection


def short_lived_addresses(function: Function, program: Program) -> None:
    """No brace, jump or call lies between the making of an address and its use."""
    # Paths meet only at braces, where every address dies, so one scan of the text is enough.
    ended_by: dict[Register, Point] = {}
    for point in reachable_points(function):
        for read in registers_read(point.statement, function, program):
            if isinstance(read.type, Address) and read.register in ended_by:
                raise _dead(read, ended_by[read.register])
        if ends_addresses(point.statement):
            ended_by = dict.fromkeys(Register, point) | ended_by
        for place in registers_written(point.statement):
            ended_by.pop(place.register, None)


def _dead(address: InRegister, end: Point) -> Rejection:
    if isinstance(end.statement, Block | Jump):
        cause = "brace" if isinstance(end.statement, Block) else "jump"
        reason = "an address lasts only until the next brace or jump"
    else:
        cause, reason = "call", "a call might free what an address points at"
    return Rejection(
        f"the address {title(address)} is no longer valid: {reason}; work it out again here",
        address.span,
        [Note(f"it died at this {cause}", end.span)],
    )


SHORT_LIVED_ADDRESSES = for_each_function(short_lived_addresses)

SHORT_LIVED = TRACKED.extend(
    "mu-short-lived",
    "No address is used after a brace, a jump or a call.",
    require=[SHORT_LIVED_ADDRESSES],
)
