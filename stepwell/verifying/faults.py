"""A fault: who is to blame, where it shows, and whether another program shows it too."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from nanopass import PassFault, Rejection
from nanopass.errors import StepwellError
from passes.pipelines import Pipeline
from stepwell.program import Program
from stepwell.verifying.behaviour import Behaviour, Ending, observe, observe_executable
from stepwell.verifying.comparing import Difference, difference, step_limit_after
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
    on_the_way = before and before.pipeline is fault.bad.pipeline
    try:
        after = reach(before if before and on_the_way else program, fault.bad, limits)
    except StepwellError as error:
        return _kind_of(error) == _kind_of(fault.error)
    if fault.difference is None:
        return False
    if before is None or fault.good is None:
        return _run(after, fault.bad, stdin, limits.seconds, limits.steps).ending is Ending.STUCK
    if after.tree is before.tree and after.language is before.language and fault.suspects:
        return False
    expected = _run(before, fault.good, stdin, limits.seconds, limits.steps)
    if not expected.is_complete:
        return False
    step_limit = step_limit_after(expected, limits.slack)
    found = difference(expected, _run(after, fault.bad, stdin, limits.seconds, step_limit))
    return found is not None and found.symptom is fault.difference.symptom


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
    tree, options = stage.tree, stage.pipeline.options
    return observe(
        tree, stage.language, options, stdin.stream(), step_limit=step_limit, seconds=seconds
    )


def _kind_of(error: StepwellError | None) -> object:
    """What must stay the same while a program shrinks, or it could drift to another fault."""
    if isinstance(error, PassFault):
        return error.pass_name, error.rule, type(error.__cause__)
    return Rejection if isinstance(error, Rejection) else type(error)
