"""Compile an exercise's test programs as far as its pass.

A program is a source file or a dump. Comments in it say what is expected:

    about: TEXT      what the test is for
    limit: NUMBER    the most that the goal's `cost` may be
    reject: WORD     the pass must refuse the program, and name WORD if one is given
"""

import re
from pathlib import Path

from nanopass import Node, Options, Rejection, Step, UsageError, to_text
from nanopass.files import read_source
from nanopass.limits import deeply
from nanopass.pipeline import run_step, run_steps
from stepwell.course.cases import STORED, Case, Expectation, cases_from_json
from stepwell.course.exercise import Exercise
from stepwell.dumps import is_dump
from stepwell.loading import load
from stepwell.verifying.behaviour import observe

_MOST_STEPS = 100_000
_REMARK = re.compile(r"(?:--|//|;|#) *(about|limit|reject):(.*)")


def cases_of(exercise: Exercise) -> list[Case]:
    stored = exercise.folder / STORED
    if stored.exists():
        return cases_from_json(stored.read_text("utf-8"))
    if not exercise.programs:
        raise UsageError(f"'{exercise.folder}' needs test programs, such as programs/01_first.sil")
    return [_case(exercise, path) for path in exercise.programs]


@deeply
def _case(exercise: Exercise, path: Path) -> Case:
    remarks = {key: value.strip() for key, value in _REMARK.findall(read_source(path).text)}
    if not remarks.get("limit", "0").isdecimal():
        raise UsageError(f"the limit in '{path}' must be a whole number")
    tree, step, options = input_of(exercise, path)
    if step.source.interpreter and not step.only_checks:
        run = observe(tree, step.source, options, step_limit=_MOST_STEPS)
        if not run.is_complete:
            raise UsageError(f"'{path}' is no test: it {run.how_it_ends}")
    facts = exercise.goal.facts
    expected = Expectation(
        rejected="reject" in remarks,
        reason=_rejection(step, tree, options, path, "reject" in remarks),
        mention=remarks.get("reject", ""),
        facts=dict(facts(run_step(step, tree, options).program)) if facts else {},
        limit=int(remarks["limit"]) if "limit" in remarks else None,
    )
    number = int(re.split(r"\D", path.name)[0])
    text = to_text(tree, step.source)
    return Case(number, path.name, remarks.get("about", ""), text, options, expected, step.module)


def _rejection(step: Step, tree: Node, options: Options, path: Path, is_wrong: bool) -> str:
    """What a check says of the program, which must agree with the program's own comment."""
    try:
        if step.only_checks:
            run_step(step, tree, options)
    except Rejection as rejection:
        if is_wrong:
            return rejection.message
        raise
    if is_wrong:
        raise UsageError(f"'{path}' says `reject:`, but '{step.name}' accepts it")
    return ""


def input_of(exercise: Exercise, path: Path) -> tuple[Node, Step, Options]:
    """The program just before the exercise's pass, and that pass. Source files go at `-O0`."""
    if is_dump(read_source(path).text, may_be_source=True):
        program = load(path)
    else:
        program = load(path, target=exercise.target, optimise=False)
    pipeline, tree = program.pipeline, program.tree
    position = pipeline.position_after(exercise.replaces) - 1
    step = pipeline.declared[position]
    if program.position > position or (step.source, step.target) != exercise.languages:
        raise UsageError(
            f"'{path}' must lead to the input of '{step.name}', and the starter must go from"
            f" '{step.source.name}' to '{step.target.name}' as that pass does"
        )
    for stage in run_steps(pipeline.between(program.position, position), tree, pipeline.options):
        tree = stage.program
    return tree, step, pipeline.options
