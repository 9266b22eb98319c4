"""Shrink a program that shows a fault, choosing the stage at which to work.

The earliest stage is best: it reads like the source, and one deletion there removes much. If the
result is still long, it is compiled further, at last up to the guilty pass, and shrunk again.
"""

import contextlib
import math
import re
import time
from collections.abc import Callable
from dataclasses import replace

from languages.source import Files, files_of
from nanopass import Node, Source, UsageError, to_text
from nanopass.errors import StepwellError
from stepwell.loading import loads
from stepwell.program import Program
from stepwell.reducing.sequences import thin_out
from stepwell.reducing.shrinking import shrink
from stepwell.verifying.compiling import once_whole, replaced_steps
from stepwell.verifying.faults import Fault, Limits, Point, goes_wrong, reach, shows
from stepwell.verifying.shared_input import SharedInput
from stepwell.verifying.verify import Verdict, verify

SHORT_ENOUGH = 20  # lines


class _Stopped(Exception):
    pass


class Reduction:
    """`best` is at all times a program that shows the fault, so the work may be cut short."""

    def __init__(
        self,
        fault: Fault,
        verdict: Verdict,
        stdin: SharedInput,
        dump_name: str,
        on_progress: Callable[[str], None],
    ) -> None:
        self.fault = fault
        self.stdin = SharedInput.of(stdin.taken)  # no smaller program may wait for more
        self.dump_name = dump_name
        self.on_progress = on_progress
        self.limits = _limits_for(fault, verdict)
        self.stages = [stage for stage in verdict.stages if stage.position <= fault.last_unharmed]
        self.first = self.best = self.earliest_stage()
        self.tries = 0
        self.deadline = math.inf  # in processor time
        self.is_stopped = False  # set it to end the search at the next try

    def earliest_stage(self) -> Program:
        """The first tree whose dump shows the fault on its own, without the files it imports."""
        parsed = self.stages[0].pipeline.position_after("parse")
        trees = [stage for stage in once_whole(self.stages) if stage.position >= parsed]
        if not trees:
            return self.stages[0]
        return next((stage for stage in trees if self.stands_alone(stage)), trees[-1])

    def stands_alone(self, stage: Program) -> bool:
        try:
            read_back = loads(stage.dump(), self.dump_name)
        except StepwellError:
            return False
        return shows(self.fault, replace(stage, tree=read_back.tree), self.stdin, self.limits)

    def run(self, seconds: float, stop_after: str | None) -> bool:
        """Whether it got to the end. With `stop_after`, the result is a dump after that pass."""
        self.deadline = time.process_time() + seconds
        last = self.stage_named(stop_after) if stop_after else self.stages[-1]
        if last.position < self.best.position:
            self.first = self.best = last
        if not stop_after:
            self.leave_out_optimisations()
        end = Point(self.best.pipeline, last.position)
        is_finished = False
        with contextlib.suppress(_Stopped):
            self.shrink_input()
            if stop_after:
                self.shrink_at(end)
            else:
                self.shrink_on_the_way(self.waypoints(last))
            self.shrink_input()
            is_finished = True
        if stop_after:
            self.best = reach(self.best, end, self.limits)
        return is_finished

    def shrink_at(self, end: Point) -> None:
        """Shrinking the earliest stage first saves most of the tries at a later one."""
        working = self.shrink(self.best)
        if end.position > working.position:
            self.best = reach(working, end, self.limits)
            self.shrink(self.best)

    def shrink_on_the_way(self, positions: list[int]) -> None:
        working = self.shrink(self.best)
        for position in positions:
            if position > working.position and self.lines > SHORT_ENOUGH:
                point = Point(working.pipeline, position)
                working = self.shrink(reach(working, point, self.limits))

    def fault_in(self, text: str, step_limit: int | None) -> Fault:
        """The fault as `verify` finds it in the result's text, to which messages then point."""
        result = self.best
        with contextlib.suppress(StepwellError):
            if not isinstance(result.tree, Files):
                result = replace(result, tree=loads(text, self.dump_name).tree)
            return verify(result, self.stdin, step_limit=step_limit).fault or self.fault
        return self.fault

    def leave_out_optimisations(self) -> None:
        """If the fault allows. Tries get quicker, and folding cannot hide it in a tiny program."""
        old, good, bad = self.best.pipeline, self.fault.good, self.fault.bad
        is_elsewhere = bad.pipeline is not old or (good and good.pipeline is not old)
        if is_elsewhere or any(step.optimisation for step in replaced_steps(self.best)):
            return
        plain = replace(old, options=replace(old.options, optimise=False))
        good, bad = good and good._replace(pipeline=plain), bad._replace(pipeline=plain)
        fault, program = replace(self.fault, good=good, bad=bad), replace(self.best, pipeline=plain)
        if shows(fault, program, self.stdin, self.limits):
            self.fault, self.best = fault, program

    def waypoints(self, last: Program) -> list[int]:
        """The end of the middle is past the inliner, for which a program may need its bulk to keep
        a value unknown, and before the runtime joins the program."""
        sections = last.pipeline.sections
        middle = [each for each in self.stages if sections.get(each.last_pass or "") == "middle"]
        return [stage.position for stage in [*middle[-1:], last]]

    def stage_named(self, name: str) -> Program:
        for stage in self.stages:
            if stage.last_pass == name:
                return stage
        self.stages[0].pipeline.step_named(name)
        names = [stage.last_pass for stage in self.stages if stage.last_pass]
        mend = f"choose from '{names[0]}' to '{names[-1]}'" if names else "drop --stop-after"
        raise UsageError(f"a dump after '{name}' cannot show this fault; {mend}")

    def shrink(self, start: Program) -> Program:
        def is_interesting(tree: Node) -> bool:
            candidate = replace(start, tree=tree)
            if not self.try_out(candidate, self.stdin):
                return False
            if candidate.position == self.best.position or lines_of(candidate) <= self.lines:
                self.best = candidate
            self.on_progress(f"{self.lines:,} lines after {self.tries:,} tries")
            return True

        if isinstance(start.tree, Files):
            _shrink_text(start.tree, is_interesting)
            return self.best
        return replace(start, tree=shrink(start.tree, start.language, is_interesting))

    def shrink_input(self) -> None:
        def accept(lines: list[bytes]) -> bool:
            shorter = SharedInput.of(b"".join(lines))
            if is_enough := self.try_out(self.best, shorter):
                self.stdin = shorter
            return is_enough

        thin_out(self.stdin.taken.splitlines(keepends=True), accept)

    def try_out(self, program: Program, stdin: SharedInput) -> bool:
        if self.is_stopped or time.process_time() > self.deadline:
            raise _Stopped
        self.tries += 1
        is_shown = shows(self.fault, program, stdin, self.limits)
        return is_shown and not goes_wrong(program, stdin, self.limits)

    @property
    def lines(self) -> int:
        return lines_of(self.best)


def lines_of(program: Program) -> int:
    if isinstance(program.tree, Files):
        return sum(len(file.text.splitlines()) for file in program.tree.files)
    return to_text(program.tree, program.language).count("\n")


def _limits_for(fault: Fault, verdict: Verdict) -> Limits:
    """Tight ones, since many of the smaller programs will loop for ever."""
    seen = [run.behaviour for run in verdict.runs if run.behaviour]
    complete = [each for each in seen if each.is_complete]
    steps = 1_000 + 2 * max((each.steps for each in complete), default=0)
    seconds = 3 + 4 * max((each.seconds for each in complete), default=0)
    return Limits(seconds, slack=2_000, steps=steps, trusted=fault.last_unharmed)


def _shrink_text(files: Files, is_interesting: Callable[[Node], bool]) -> None:
    """For a fault in the parser, where there is no tree yet: delete lines, and then words."""
    first, *others = [file.source for file in files.files]

    def accept(pieces: list[str]) -> bool:
        text = "".join(pieces)
        return bool(text.strip()) and is_interesting(files_of([Source(first.name, text), *others]))

    text, before = first.text, None
    while text != before:
        before = text
        for piece in (r".*\n?", r"\s*(?:\w+|\S)|\s+"):
            text = "".join(thin_out(re.findall(piece, text), accept))
