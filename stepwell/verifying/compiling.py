"""Run the passes and keep every stage, also when one of them fails."""

from dataclasses import dataclass, replace

from nanopass import PassFault, Step
from nanopass.errors import StepwellError, UsageError
from passes.pipelines import Pipeline, pipeline_for
from stepwell.program import Program
from stepwell.verifying.time_limit import OutOfTime, within

MUST_END = "must-end"  # the rule that a pass in an endless loop breaks


@dataclass(frozen=True)
class Compilation:
    stages: list[Program]  # the program as it was given, and after each pass that worked
    failed: Step | None = None
    error: StepwellError | None = None

    @property
    def is_checked(self) -> bool:
        """Whether the front end accepted it. Interpreters count on what the checks rule out."""
        pipeline = self.stages[0].pipeline
        return not pipeline.between(self.stages[-1].position, len(pipeline.front_end.checking))


def compile_stages(start: Program, seconds: float) -> Compilation:
    """Each pass may take `seconds`."""
    stages = [start]
    for step in steps_ahead(start):
        try:
            stages.append(advance(stages[-1], start.pipeline.position_after(step.name), seconds))
        except UsageError:
            raise
        except StepwellError as error:
            return Compilation(stages, step, error)
    return Compilation(stages)


def advance(program: Program, position: int, seconds: float) -> Program:
    """Run the passes up to a position. If they take over `seconds`, the one at work is at fault."""
    steps = program.pipeline.between(program.position, position)
    if not steps:
        return program
    for step in steps:
        _ = step.definition  # an import is neither counted nor interrupted
    stages: list[Program] = []
    try:
        within(seconds, lambda: stages.extend(program.stages(steps[-1].name)))
    except OutOfTime:
        if len(stages) < len(steps):
            detail = f"it was stopped after {seconds:.3g} seconds"
            raise PassFault(steps[len(stages)].name, MUST_END, detail) from None
    return stages[-1]


def once_whole(stages: list[Program]) -> list[Program]:
    """Drop the stages before a pass that adds to the program on request, as a prelude does."""
    for index in reversed(range(1, len(stages))):
        step = stages[index].last_step
        if step and step.flag and stages[index].tree is not stages[index - 1].tree:
            return stages[index:]
    return stages


def steps_ahead(program: Program) -> list[Step]:
    return program.pipeline.between(program.position, len(program.pipeline.declared))


def replaced_steps(program: Program, up_to: int | None = None) -> list[Step]:
    """The steps still to come that run a user's pass: all, or those before a position."""
    pipeline, built_in = program.pipeline, _built_in(program.pipeline).declared
    steps = steps_ahead(program) if up_to is None else pipeline.between(program.position, up_to)
    return [step for step in steps if step not in built_in]


def restoring(pipeline: Pipeline, steps: list[Step]) -> Pipeline:
    """The pipeline with Stepwell's own passes at these steps."""
    own = _built_in(pipeline)
    declared = [own.step_named(step.name) if step in steps else step for step in pipeline.declared]
    return replace(pipeline, declared=declared)


def _built_in(pipeline: Pipeline) -> Pipeline:
    options = pipeline.options
    return pipeline_for(pipeline.front_end.name, options.target, flags=options.flags)
