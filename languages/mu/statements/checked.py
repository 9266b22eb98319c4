"""Mu that has passed every check. The last is that a conditional jump has flags to test."""

from languages.mu.effects import keeps_flags
from languages.mu.flow import Point, solve
from languages.mu.forms import Compare, Function, Jump, Program
from languages.mu.rules import for_each_function
from languages.mu.statements.short_lived import SHORT_LIVED
from nanopass import Note, Rejection

Loss = Note | None  # why the flags may not be those of a compare


def jumps_follow_compares(function: Function, program: Program) -> None:
    """Every path to a conditional jump has a compare, then only jumps, braces and scalar copies."""
    entry: Loss = Note("a path from the start of the function has no 'compare'", function.span)
    for point, loss in solve(function, entry, _after, lambda old, new: old or new):
        if loss and _tests_flags(point):
            raise Rejection(
                "this jump tests the flags, but they may not be those of a 'compare':"
                " only jumps, braces and copies of scalars can come between the two",
                point.span,
                [loss],
            )


def _tests_flags(point: Point) -> bool:
    return isinstance(point.statement, Jump) and point.statement.when is not None


def _after(point: Point, loss: Loss) -> Loss:
    # A jump that lacks its flags is at fault itself, and not the jumps that it leads back to.
    if isinstance(point.statement, Compare) or _tests_flags(point):
        return None
    if keeps_flags(point.statement):
        return loss
    return Note("the flags do not survive this statement", point.span)


JUMPS_FOLLOW_COMPARES = for_each_function(jumps_follow_compares)

CHECKED = SHORT_LIVED.extend(
    "mu-checked",
    "Safe Mu: conditional jumps, too, test only what a compare has set.",
    require=[JUMPS_FOLLOW_COMPARES],
    interpreter="languages.mu.interpreter.run:run",
)
