"""Run the stages of one compilation in order, within a budget, until one contradicts the others.

A stage runs in full while the time left would allow that for all the rest. Otherwise it gets a
glance, which can only show its first output. Once a stage differs, the glanced stages before it
are searched by halves.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nanopass import UsageError
from stepwell.program import Program
from stepwell.verifying.behaviour import Behaviour, Ending, observe_executable, observe_stage
from stepwell.verifying.comparing import Difference, Symptom, difference, step_limit_after
from stepwell.verifying.faults import Fault, Point
from stepwell.verifying.shared_input import SharedInput

_RUN_SHARE, _GLANCES_SHARE = 1 / 3, 1 / 6  # of the budget: for one full run, and for all glances
_SLOW_PROBES = 2  # the search by halves gives up after this many runs that tell nothing
_TIME_TO_START = 3  # seconds on the clock that any executable gets, as the machine may be busy
_SPEED_UP = 1_000  # of an executable over an interpreter, roughly
_MAX_OUTPUT_BYTES = 256 << 20


@dataclass
class Run:
    """Stages in a row that have one tree and one interpreter, so that one run stands for all."""

    stages: list[Program]
    is_executable: bool = False
    behaviour: Behaviour | None = None


def runs_for(stages: Sequence[Program]) -> list[Run]:
    runs: list[Run] = []
    for stage in stages:
        last = runs[-1].stages[-1] if runs else None
        interpreter = stage.language.interpreter
        if last and last.tree is stage.tree and last.language.interpreter == interpreter:
            runs[-1].stages.append(stage)
        elif interpreter:
            runs.append(Run([stage]))
    return runs


class Sweep:
    def __init__(
        self,
        runs: list[Run],
        stdin: SharedInput,
        budget: float,
        step_limit: int | None,
        on_progress: Callable[[str], None],
    ) -> None:
        self.runs = runs
        self.stdin = stdin
        self.budget = budget
        self.full_time = budget * _RUN_SHARE
        self.step_limit = step_limit
        self.on_progress = on_progress
        self.reference: Behaviour | None = None  # the run that has shown the most so far
        self.no_executable = ""  # why this machine cannot run it
        self.counts_steps = True

    def find_difference(self) -> Fault | None:
        """The fault's suspects are left for the caller, who knows the stages that cannot run."""
        left, cost = self.budget, 0.0
        glance = self.budget * _GLANCES_SHARE / max(len(self.runs), 1)
        for index, run in enumerate(self.runs):
            in_full = cost * (len(self.runs) - index) <= left
            found = self.judge(run, self.full_time if in_full else glance)
            if found:
                return self.narrow_down(index, found)
            if seen := run.behaviour:
                left -= seen.seconds
                if in_full:
                    cost = math.inf if seen.ending is Ending.OUT_OF_TIME else seen.seconds
                if _shows_more(seen, self.reference):
                    self.reference = seen
        return None

    def judge(self, run: Run, seconds: float) -> Difference | None:
        seen = self.execute(run) if run.is_executable else self.interpret(run, seconds)
        if seen is None:
            return None
        found = difference(self.reference or Behaviour(Ending.OUT_OF_TIME), seen)
        if found and found.symptom is Symptom.ENDLESS and self.executable_agrees():
            self.counts_steps = False  # one step, such as filling a vector, became very many
            return self.judge(run, seconds)
        return found

    def interpret(self, run: Run, seconds: float) -> Behaviour:
        stage, limit = run.stages[0], None
        self.on_progress(f"running the stage after {stage.last_pass}")
        if self.counts_steps and self.reference and self.reference.is_complete:
            limit = self.step_limit or step_limit_after(self.reference)
        run.behaviour = observe_stage(stage, self.stdin.stream(), step_limit=limit, seconds=seconds)
        return run.behaviour

    def execute(self, run: Run) -> Behaviour | None:
        if run.behaviour is None and not self.no_executable:
            self.on_progress("running the executable")
            is_known = self.reference is not None and self.reference.is_complete
            stdin = self.stdin.for_executable(may_read=not is_known)
            try:
                run.behaviour = observe_executable(run.stages[0], stdin, self.executable_time())
            except UsageError as error:
                self.no_executable = error.args[0]
        return run.behaviour

    def executable_time(self) -> float:
        seen = self.reference or Behaviour(Ending.OUT_OF_TIME)
        if seen.is_complete:
            return _TIME_TO_START + 4 * seen.seconds
        # A program that writes for ever must be stopped before it fills the memory.
        rate = _SPEED_UP * (1 + len(seen.stdout) + len(seen.stderr)) / max(seen.seconds, 0.01)
        return min(self.full_time + _TIME_TO_START, max(_MAX_OUTPUT_BYTES / rate, 1))

    def executable_agrees(self) -> bool:
        if self.step_limit or not self.reference or not self.runs[-1].is_executable:
            return False
        seen = self.execute(self.runs[-1])
        return seen is not None and seen.is_complete and not difference(self.reference, seen)

    def narrow_down(self, bad: int, found: Difference) -> Fault:
        good = next((i for i in reversed(range(bad)) if _clears(self.runs[i], self.runs[bad])), -1)
        undecided, slow_probes = list(range(good + 1, bad)), 0
        while undecided and slow_probes < _SLOW_PROBES:
            middle = (len(undecided) - 1) // 2
            probe = undecided[middle]
            if earlier := self.judge(self.runs[probe], self.full_time):
                bad, found, undecided = probe, earlier, undecided[:middle]
            elif _clears(self.runs[probe], self.runs[bad]):
                good, undecided = probe, undecided[middle + 1 :]
            else:  # and later stages tend to be slower still
                slow_probes, undecided = slow_probes + 1, undecided[:middle]
        run = self.runs[bad]
        before = Point.of(self.runs[good].stages[-1]) if good >= 0 else None
        where = Point.of(run.stages[0], run.is_executable)
        return Fault([], where, before, difference=found, behaviour=run.behaviour)


def _shows_more(new: Behaviour, old: Behaviour | None) -> bool:
    if old is None or new.is_complete:
        return True
    return not old.is_complete and new.stdout.startswith(old.stdout)


def _clears(run: Run, bad: Run) -> bool:
    """Whether `run`, which contradicts no earlier one, got past the point where `bad` fails."""
    seen, wrong = run.behaviour, bad.behaviour
    if seen is None or wrong is None:
        return False
    is_further = seen.runner == wrong.runner and seen.steps > 2 * wrong.steps
    if wrong.ending is Ending.STUCK:
        return seen.is_complete or is_further or len(seen.stdout) > len(wrong.stdout)
    return seen.is_complete or difference(seen, wrong) is not None
