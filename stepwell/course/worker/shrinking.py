"""Cut a failing input down to one that still fails in the same way.

A smaller program has no stored expectation. The reference pass supplies one where it is installed.
An exported handout lacks it, and so shrinks only those failures that speak for themselves.
"""

from dataclasses import replace

from nanopass import Node, Pass, Rejection, Violation, validate
from stepwell.course.cases import Expectation
from stepwell.course.worker.judging import Fault, Judge, Verdict
from stepwell.reducing.shrinking import shrink
from stepwell.verifying.behaviour import Behaviour

SECONDS = 2.0
_SECONDS_A_TRY = 0.1
_BEYOND_SHRINKING = (Fault.MEMORY, Fault.MUTATION, Fault.VAGUE)


def shrunk(
    judge: Judge, reference: type[Pass] | None, tree: Node, expected: Expectation, failure: Verdict
) -> tuple[Node, Verdict] | None:
    """A smaller input and the verdict on it, if there is one."""
    if failure.fault in _BEYOND_SHRINKING:
        return None
    judge = replace(judge, limits=replace(judge.limits, seconds=_SECONDS_A_TRY))
    oracle = _Oracle(judge, reference, tree, expected)
    first_run = judge.run_input(tree)
    step_limit = 2 * first_run.steps + 10 if first_run else None
    best: tuple[Node, Verdict] | None = None

    def fails_alike(smaller: Node) -> bool:
        nonlocal best
        if smaller.form_bits & ~tree.form_bits:  # a form that the exercise may not ask for
            return False
        before = judge.run_input(smaller, step_limit)
        if not _is_as_plain(before, first_run) or not (wanted := oracle.expectation(smaller)):
            return False
        verdict = judge.verdict(smaller, wanted, before)
        if (verdict.fault, verdict.detail) != (failure.fault, failure.detail):
            return False
        best = smaller, verdict
        return True

    if reference or failure.fault not in (Fault.FACTS, Fault.COST):
        shrink(tree, judge.exercise.languages[0], fails_alike, seconds=SECONDS)
    return best


def _is_as_plain(run: Behaviour | None, first: Behaviour | None) -> bool:
    """A smaller program must end, and not move its output to another stream."""
    if run is None or first is None:
        return True
    return run.is_complete and bool(first.stderr or not run.stderr)


class _Oracle:
    def __init__(
        self, judge: Judge, reference: type[Pass] | None, tree: Node, expected: Expectation
    ) -> None:
        self.exercise, self.options, self.reference = judge.exercise, judge.options, reference
        self.slack: int | None = None  # how much more than the reference's an output may cost
        cost = self.exercise.goal.cost
        if reference and cost and expected.limit is not None:
            self.slack = expected.limit - cost(reference.apply(tree, self.options))

    def expectation(self, tree: Node) -> Expectation | None:
        """None if there is no telling, or if the program is no fair test."""
        if self.reference is None:
            return self._by_languages(tree)
        try:
            output = self.reference.apply(tree, self.options)
        except Rejection as rejection:
            return Expectation(True, rejection.message) if self.exercise.only_checks else None
        except Exception:
            return None
        goal, slack = self.exercise.goal, self.slack
        limit = goal.cost(output) + slack if goal.cost and slack is not None else None
        return Expectation(facts=goal.facts(output) if goal.facts else {}, limit=limit)

    def _by_languages(self, tree: Node) -> Expectation | None:
        """A check that leads to a new language accepts just the programs of that language."""
        source, target = self.exercise.languages
        if not self.exercise.only_checks:
            return Expectation()
        if source is target:
            return None
        try:
            validate(tree, target)
        except Violation as violation:
            return Expectation(True, violation.message)
        return Expectation()
