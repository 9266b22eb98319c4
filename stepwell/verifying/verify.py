"""Compile a program, run it at every stage, and place the blame for the first thing amiss."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from nanopass import PassFault, Stuck
from nanopass.errors import StepwellError
from stepwell.program import Program
from stepwell.verifying.behaviour import Behaviour, Ending
from stepwell.verifying.builds import Builds
from stepwell.verifying.compiling import (
    Compilation,
    compile_stages,
    once_whole,
    replaced_steps,
    restoring,
)
from stepwell.verifying.faults import Fault, Limits, Point, is_accepted, reach, shows
from stepwell.verifying.shared_input import SharedInput
from stepwell.verifying.sweeping import Run, Sweep, runs_for

DEFAULT_SECONDS = 30.0
_SECONDS_FOR_A_PASS = 10.0  # at least, however small the budget


@dataclass(frozen=True)
class Verdict:
    fault: Fault | None
    stages: list[Program]
    runs: list[Run]
    reference: Behaviour | None  # the most that is known of the program's behaviour
    no_executable: str  # why this machine cannot run it
    plain_build: Behaviour | None  # see builds.py


def verify(
    start: Program,
    stdin: SharedInput,
    *,
    seconds: float = DEFAULT_SECONDS,
    step_limit: int | None = None,
    on_progress: Callable[[str], None] = lambda _: None,
) -> Verdict:
    """Raises `Rejection` if the program is wrong. `seconds` is the budget for interpreting."""
    limits = Limits(max(seconds, _SECONDS_FOR_A_PASS), slack=step_limit or 100_000)
    on_progress("compiling")
    compilation = compile_stages(start, limits.seconds)
    start = replace(start, on_stage=None)
    sweep = Sweep(_plan(compilation, limits), stdin, seconds, step_limit, on_progress)
    fault = sweep.find_difference()
    fault = _with_suspects(fault, compilation) if fault else _failure_of(compilation, limits)

    plain = None
    if _is_too_heavy(sweep, fault) and (executable := sweep.execute(sweep.runs[-1])):
        allowed = sweep.executable_time() + (sweep.full_time if executable.is_complete else 0)
        builds = Builds(start, stdin.taken, allowed, on_progress)
        fault = builds.find_difference(executable) or fault
        plain = builds.plain
    if fault:
        fault = _blame_replacement(fault, start, stdin, limits)
    return Verdict(
        fault, compilation.stages, sweep.runs, sweep.reference, sweep.no_executable, plain
    )


def _plan(compilation: Compilation, limits: Limits) -> list[Run]:
    if not compilation.is_checked:
        return []
    start, last = compilation.stages[0], compilation.stages[-1]
    runs = runs_for(once_whole(compilation.stages))
    if runs and (witness := _built_in_witness(start, runs[0].stages[0], limits)):
        runs.insert(0, Run([witness]))
    if last.pipeline.back_end and not last.interpreted and not compilation.failed:
        runs.append(Run([last], is_executable=True))
    return runs


def _built_in_witness(start: Program, first: Program, limits: Limits) -> Program | None:
    """No stage runs before `first`, so a user's pass up to there is compared with the built-in."""
    replaced = replaced_steps(start, up_to=first.position)
    if not replaced:
        return None
    built_in = replace(start, pipeline=restoring(start.pipeline, replaced), on_stage=None)
    try:
        witness = reach(built_in, Point(built_in.pipeline, first.position), limits)
    except StepwellError:  # the user's pass may be meant to take more programs
        return None
    return witness if is_accepted(witness, limits) else None


def _with_suspects(fault: Fault, compilation: Compilation) -> Fault:
    """Blame the passes that changed the program between the good stage and the bad."""
    stages, good = compilation.stages, fault.good
    if good and good.pipeline is not fault.bad.pipeline:
        early = [step.name for step in replaced_steps(stages[0], up_to=good.position)]
        remark = "no earlier stage can run, so it was compared with the built-in pass"
        return replace(fault, suspects=early, remark=remark)
    if fault.bad == Point.of(stages[0]) and fault.behaviour:
        raise Stuck(f"{fault.behaviour.reason}, before any pass had run", fault.behaviour.span)
    suspects = [
        str(stage.last_pass)
        for before, stage in zip(stages, stages[1:], strict=False)
        if (good.position if good else 0) < stage.position <= fault.bad.position
        if stage.tree is not before.tree
    ]
    if not suspects and not fault.bad.is_executable:
        remark = "the pass changed nothing, but its two languages have different interpreters"
        return replace(fault, suspects=[fault.bad.name], remark=remark)
    return replace(fault, suspects=suspects)


def _failure_of(compilation: Compilation, limits: Limits) -> Fault | None:
    step, error, start = compilation.failed, compilation.error, compilation.stages[0]
    if step is None or error is None:
        return None
    bad = Point(start.pipeline, start.pipeline.position_after(step.name))
    if isinstance(error, PassFault):
        return Fault([step.name], bad, error=error)
    replaced = replaced_steps(start, up_to=bad.position)
    if not replaced:
        raise error
    accepted = max(bad.position, len(start.pipeline.front_end.checking))
    good = Point(restoring(start.pipeline, replaced), accepted)
    reach(replace(start, on_stage=None), good, limits)  # raises if the program is really wrong
    return Fault([each.name for each in replaced], bad, good, error=error)


def _is_too_heavy(sweep: Sweep, fault: Fault | None) -> bool:
    """Whether runs that were cut short leave the verdict, or the blame, open."""
    if not sweep.runs or not sweep.runs[-1].is_executable or (fault and len(fault.suspects) == 1):
        return False
    interpreted = [run.behaviour for run in sweep.runs[:-1] if run.behaviour]
    if fault is None and any(seen.is_complete for seen in interpreted):
        return False
    return any(seen.ending is Ending.OUT_OF_TIME for seen in interpreted)


def _blame_replacement(fault: Fault, start: Program, stdin: SharedInput, limits: Limits) -> Fault:
    """A wrong analysis, say, shows only in the later pass that relies on it. If the fault goes
    when a user's pass gives way to the built-in one, the user's pass is to blame."""
    replaced = replaced_steps(start)
    if len(fault.suspects) == 1 and fault.suspects[0] in [step.name for step in replaced]:
        return fault
    for step in replaced:
        if step not in fault.bad.pipeline.between(start.position, fault.bad.position):
            continue
        pipeline = restoring(fault.bad.pipeline, [step])
        good = fault.good
        if good and good.pipeline is fault.bad.pipeline:
            good = good._replace(pipeline=pipeline)
        mended = replace(fault, good=good, bad=fault.bad._replace(pipeline=pipeline))
        if not shows(mended, start, stdin, limits) and shows(fault, start, stdin, limits):
            remark = f"with the built-in '{step.name}' in its place, the fault is gone"
            return replace(fault, suspects=[step.name], remark=remark)
    return fault
