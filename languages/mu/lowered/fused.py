"""Mu in which a compare and the only jump that tests it are one statement."""

from languages.mu.effects import keeps_flags
from languages.mu.flow import points_of
from languages.mu.forms import Branch, Function, Jump, Program
from languages.mu.lowered.bare import BARE
from languages.mu.rules import for_each_function
from nanopass import Violation, find


def last_tests(function: Function) -> set[Jump]:
    """The conditional jumps after which no other jump tests the same flags."""
    points = points_of(function)
    predecessors: list[list[int]] = [[] for _ in points]
    for index, point in enumerate(points):
        for successor in point.successors:
            predecessors[successor].append(index)
    tests = {
        index: point.statement
        for index, point in enumerate(points)
        if isinstance(point.statement, Jump) and point.statement.when
    }
    needed_after: set[int] = set()
    pending = list(tests)
    while pending:
        for index in predecessors[pending.pop()]:
            if index not in needed_after and keeps_flags(points[index].statement):
                needed_after.add(index)
                pending.append(index)
    return {jump for index, jump in tests.items() if index not in needed_after}


def branches_keep_no_flags(function: Function, program: Program) -> None:
    """A branch's jump is conditional, and no later jump tests the branch's flags."""
    last = last_tests(function)
    for branch in find(function.body, Branch):
        if branch.jump not in last:
            raise Violation("this branch is not the last test of its flags", branch)


FUSED = BARE.extend(
    "mu-fused",
    "A compare and the only jump that tests it are one statement.",
    add=[Branch],
    require=[for_each_function(branches_keep_no_flags)],
)
