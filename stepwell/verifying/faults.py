"""A fault: who is to blame, where it shows, and whether another program shows it too."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from nanopass import PassFault, Rejection
from nanopass.errors import StepwellError
from passes.pipelines import Pipeline
from stepwell.program import Program
from stepwell.verifying.behaviour import Behaviour, Ending, observe_executable, observe_stage
from stepwell.verifying.comparing import Difference, Symptom, difference, step_limit_after
from stepwell.verifying.compiling import advance
from stepwell.verifying.shared_input import SharedInput


class Point(NamedTuple):
    """A place on the way down a pipeline."""

    pipeline: Pipeline
    position: int
    is_executable: bool = False

    @classmethod
    def of(cls, stage: Program, is_executable: bool = False) -> "Point":
        return cls(stage.pipeline, stage.position, is_executable)

    @property
    def name(self) -> str:
        return self.pipeline.declared[self.position - 1].name


@dataclass(frozen=True)
class Fault:
    suspects: list[str]  # the passes that share the blame; none if it lies with the emitter
    bad: Point  # where it shows
    good: Point | None = None  # where the program is still right
    error: StepwellError | None = None  # what a pass raised, or else
    difference: Difference | None = None  # how the program's behaviour changed
    behaviour: Behaviour | None = None  # at `bad`
    remark: str = ""  # how the blame was placed, where that is not plain

    @property
    def last_unharmed(self) -> int:
        """The latest position from which a program can still meet the fault."""
        pipeline = self.bad.pipeline
        if self.good and self.good.pipeline is not pipeline:
            pairs = zip(self.good.pipeline.declared, pipeline.declared, strict=False)
            return next((i for i, (one, other) in enumerate(pairs) if one is not other), 0)
        positions = [pipeline.position_after(name) - 1 for name in self.suspects]
        return min([*positions, (self.good or self.bad).position])


class Limits(NamedTuple):
    """For one pass or one run."""

    seconds: float
    slack: int  # see `step_limit_after`
    steps: int | None = None  # for the run that is still right
    trusted: int = 0  # up to this position, passes are not validated


def shows(fault: Fault, program: Program, stdin: SharedInput, limits: Limits) -> bool:
    """Whether `program`, which has not reached the suspects yet, meets a fault of the same kind."""
    try:
        before = reach(program, fault.good, limits) if fault.good else None
    except StepwellError:
        return False
    nearest = before if before and before.pipeline is fault.bad.pipeline else program
    try:
        after = reach(nearest, fault.bad, limits)
    except StepwellError as error:
        return _kind_of(error) == _kind_of(fault.error)
    return (
        fault.difference is not None
        and _symptom(fault, before, after, stdin, limits) is fault.difference.symptom
        and all(is_accepted(stage, limits) for stage in (before, after) if stage)
    )


def _symptom(
    fault: Fault, before: Program | None, after: Program, stdin: SharedInput, limits: Limits
) -> Symptom | None:
    if before is None or fault.good is None:
        seen = _run(after, fault.bad, stdin, limits.seconds, limits.steps)
        return Symptom.STUCK if seen.ending is Ending.STUCK else None
    if after.tree is before.tree and after.language is before.language and fault.suspects:
        return None
    expected = _run(before, fault.good, stdin, limits.seconds, limits.steps)
    if not expected.is_complete:
        return None
    step_limit = step_limit_after(expected, limits.slack)
    found = difference(expected, _run(after, fault.bad, stdin, limits.seconds, step_limit))
    return found.symptom if found else None


def goes_wrong(stage: Program, stdin: SharedInput, limits: Limits) -> bool:
    """A late language admits programs that no front end makes, such as one that overruns memory."""
    is_lowered = stage.position > len(stage.pipeline.front_end.checking)
    if not is_lowered or not stage.language.interpreter:
        return False
    return _run(stage, Point.of(stage), stdin, limits.seconds, limits.steps).ending is Ending.STUCK


def is_accepted(stage: Program, limits: Limits) -> bool:
    """Whether it passes those of the front end's checks that are still to come."""
    try:
        advance(stage, len(stage.pipeline.front_end.checking), limits.seconds)
    except StepwellError:
        return False
    return True


def reach(program: Program, point: Point, limits: Limits) -> Program:
    """Compile on to the point."""
    pipeline, validating = point.pipeline, program.validating
    program = replace(program, pipeline=pipeline, validating=False)
    program = advance(program, min(limits.trusted, point.position), limits.seconds)
    return advance(replace(program, validating=validating), point.position, limits.seconds)


def _run(
    stage: Program, point: Point, stdin: SharedInput, seconds: float, step_limit: int | None
) -> Behaviour:
    if point.is_executable:
        return observe_executable(stage, stdin.taken, seconds)
    return observe_stage(stage, stdin.stream(), step_limit=step_limit, seconds=seconds)


def _kind_of(error: StepwellError | None) -> object:
    """What must stay the same while a program shrinks, or it could drift to another fault."""
    if isinstance(error, PassFault):
        return error.pass_name, error.rule, type(error.__cause__)
    return Rejection if isinstance(error, Rejection) else type(error)
