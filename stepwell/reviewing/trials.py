"""Compile an example afresh, and see whether it still does what it did."""

from enum import Enum
from itertools import zip_longest
from typing import NamedTuple

from nanopass import UsageError
from nanopass.errors import StepwellError
from stepwell.examples import Example
from stepwell.program import Program
from stepwell.reviewing.routes import Cause, cause_of, emitter_of
from stepwell.reviewing.store import Files
from stepwell.snapshots import OUTCOME, Record, fill_record, is_whole, outcome_text
from stepwell.verifying.behaviour import Behaviour, observe_executable, observe_stage
from stepwell.verifying.compiling import steps_ahead
from stepwell.verifying.time_limit import OutOfTime, within

COMPILING_SECONDS = 60.0  # of processor time; an example takes about one
RUNNING_SECONDS = 10.0
_QUOTED = 70

UNLOADABLE = Cause("broken-examples", "they do not load, or no pass rejects them", (-2, 0))


class Conduct(Enum):
    """Each value completes "one example ...". The worst comes first."""

    FAILS = "failing"
    DIFFERS = "behaving differently"
    UNKNOWN = "not compared"
    SAME = "behaving the same"


class Verdict(NamedTuple):
    conduct: Conduct
    text: str


class Trial(NamedTuple):
    files: Files  # as far as the compiler got
    verdict: Verdict
    failed_in: Cause | None = None


def try_example(example: Example, before: Files) -> Trial:
    """`before` holds its old snapshots."""
    record = Record()
    problem = _problem_in_compiling(example, record)
    files = {each.file: each.text for each in record.snapshots}
    if problem:
        return Trial(files, Verdict(Conduct.FAILS, problem), _where_it_stopped(record))
    if record.rejected_by and not example.is_error:
        problem = f"is rejected: {files.pop(record.snapshots[-1].file).rstrip()}"
        return Trial(files, Verdict(Conduct.FAILS, problem), _where_it_stopped(record))
    if example.is_error and not record.rejected_by:
        problem = "is in errors/, but no pass rejects it"
        return Trial(files, Verdict(Conduct.FAILS, problem), _old_rejecter(record, before))
    if example.is_error and before:
        return Trial(files, Verdict(Conduct.SAME, "is still rejected"))
    if example.is_error:
        return Trial(files, Verdict(Conduct.UNKNOWN, "is rejected"))
    if files == before:
        return Trial(files, Verdict(Conduct.UNKNOWN, "was not run"))
    return Trial(files, _compare_runs(example, record, before, files))


def _problem_in_compiling(example: Example, record: Record) -> str | None:
    try:
        within(COMPILING_SECONDS, lambda: fill_record(record, example))
    except OutOfTime:
        return f"is still compiling after {COMPILING_SECONDS:g} seconds"
    except StepwellError as error:
        return f"fails: {str(error).removeprefix('error: ')}"
    except Exception as crash:  # in an emitter, or in importing a pass
        return f"fails: {type(crash).__name__}: {crash}"
    return None


def _where_it_stopped(record: Record) -> Cause:
    if not record.reached:
        return UNLOADABLE
    *_, program = record.reached.values()
    pipeline, ahead = program.pipeline, steps_ahead(program)
    return cause_of(ahead[0], pipeline) if ahead else emitter_of(pipeline)


def _old_rejecter(record: Record, before: Files) -> Cause:
    pipeline = next(iter(record.reached.values())).pipeline
    steps = [step for step in pipeline.declared if f"{step.name}.error.txt" in before]
    return cause_of(steps[0], pipeline) if steps else UNLOADABLE


def _compare_runs(example: Example, record: Record, before: Files, after: Files) -> Verdict:
    """Hold each target's executable against the old outcome, and against the source's new one."""
    old = {file: text for file, text in before.items() if file.endswith(OUTCOME) and is_whole(text)}
    targets_by_remark: dict[str, list[str]] = {}
    for target, program in record.reached.items():
        file = f"{target}/{OUTCOME}"
        if file not in old and not is_whole(after[file]):
            return Verdict(Conduct.UNKNOWN, f"has no outcome to compare: it {after[file].strip()}")
        actual = outcome_text(_run(program, example.stdin))
        if actual != old.get(file, actual):
            remark = _contrast(actual, old[file], "before")
        elif actual != after[file] and is_whole(after[file]):
            remark = _contrast(actual, after[file], "interpreted")
        else:
            continue
        targets_by_remark.setdefault(remark, []).append(target)
    if targets_by_remark:
        remarks = [f"on {', '.join(each)} {remark}" for remark, each in targets_by_remark.items()]
        return Verdict(Conduct.DIFFERS, f"behaves differently: {'; '.join(remarks)}")
    if old:
        return Verdict(Conduct.SAME, "behaves the same")
    return Verdict(Conduct.UNKNOWN, "has no old outcome, but does what its source means")


def _run(program: Program, stdin: bytes) -> Behaviour:
    try:
        return observe_executable(program, stdin, RUNNING_SECONDS)
    except UsageError:  # this machine cannot build or run it, but the last stage has an interpreter
        return observe_stage(program, stdin, seconds=RUNNING_SECONDS)


def _contrast(actual: str, expected: str, when: str) -> str:
    """Quote the first lines of two outcomes that differ."""
    lines = zip_longest(actual.split("\n"), expected.split("\n"), fillvalue="")
    now, then = next((one, other) for one, other in lines if one != other)
    return f"it {_shortened(now)} ({when}: {_shortened(then)})"


def _shortened(line: str) -> str:
    return line if len(line) <= _QUOTED else f"{line[:_QUOTED]}..."
