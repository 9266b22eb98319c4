"""Put a verdict into words: what is wrong and where, or else how much was checked."""

import textwrap
from collections.abc import Iterator

from languages.wording import counted
from nanopass import PassFault
from nanopass.errors import diagnostic
from stepwell.user_passes import user_traceback
from stepwell.verifying.behaviour import Behaviour, Ending
from stepwell.verifying.comparing import Symptom
from stepwell.verifying.faults import Fault
from stepwell.verifying.verify import Verdict

_WIDTH = 100


def describe_fault(fault: Fault) -> str:
    lines = [*_what_happened(fault)]
    if len(fault.suspects) > 1:
        names = ", ".join(fault.suspects)
        lines.append(
            _note(f"no stage between them could be judged, so they share the blame: {names}")
        )
    if fault.remark:
        lines.append(_note(fault.remark))
    return "\n".join(lines)


def _what_happened(fault: Fault) -> Iterator[str]:
    culprit, error = _culprit(fault), fault.error
    shows_at_once = fault.suspects == [fault.bad.name]
    if isinstance(error, PassFault):
        if not shows_at_once:
            yield f"error: {culprit} makes a later pass fail"
        yield user_traceback(error) + str(error)
    elif error:
        outcome = "rejects" if shows_at_once else f"makes '{fault.bad.name}' reject"
        yield f"error: {culprit} {outcome} a program that the built-in passes accept"
        yield str(error)
    elif fault.difference:
        symptom, expected, actual = fault.difference
        yield f"error: {culprit} {symptom.value}"
        if fault.good:
            yield f"  before: it {expected}"
        yield f"  after:  it {actual}"
        if fault.behaviour and fault.behaviour.span:
            yield diagnostic("note", "it goes wrong here", fault.behaviour.span)
        if not fault.bad.is_executable and fault.suspects[-1:] != [fault.bad.name]:
            yield _note(f"this shows only after '{fault.bad.name}'")
        if symptom is Symptom.ENDLESS and not fault.bad.is_executable:
            yield _note("if it is only slow, raise the limit with --steps")


def _culprit(fault: Fault) -> str:
    match fault.suspects:
        case []:
            return f"writing out the {fault.bad.pipeline.options.target} code"
        case [name]:
            return f"pass '{name}'"
    return f"one of the passes from '{fault.suspects[0]}' to '{fault.suspects[-1]}'"


def describe_success(verdict: Verdict) -> str:
    lines = [_headline(verdict)]
    if reference := verdict.reference:
        written = counted(len(reference.stdout) + len(reference.stderr), "byte")
        lines.append(f"  the program writes {written} and {reference.how_it_ends}")
    lines += [f"  {line}" for line in _work_done(verdict)]
    return "\n".join([*lines, *map(_note, _gaps(verdict))])


def _headline(verdict: Verdict) -> str:
    seen = [run.behaviour for run in verdict.runs] + [verdict.plain_build]
    ended = [each.is_complete for each in seen if each]
    if all(ended):
        return "ok: every stage behaves the same"
    if sum(ended) > 1:
        return "ok: no two stages disagree"
    return "undecided: no fault was found, but too few runs got to the end"


def _work_done(verdict: Verdict) -> Iterator[str]:
    start, *later = verdict.stages
    passes = "1 pass" if len(later) == 1 else f"{len(later)} passes"
    yield f"{passes} ran, {'each' if start.validating else 'none'} validated"
    own = [run for run in verdict.runs if run.stages[0].pipeline is start.pipeline]
    interpreted = [run for run in own if not run.is_executable]
    repeats = sum(len(run.stages) - 1 for run in interpreted)
    unchanged = f" ({repeats} more are unchanged)" if repeats else ""
    ran_executable = own and own[-1].is_executable and own[-1].behaviour
    executable = f", and the {start.target} executable" if ran_executable else ""
    yield f"{counted(len(interpreted), 'stage')} ran in interpreters{unchanged}{executable}"
    if plain := verdict.plain_build:
        outcome = "agrees" if plain.is_complete else plain.how_it_ends
        yield f"a build with no optimisations and no replaced passes {outcome}"


def _gaps(verdict: Verdict) -> Iterator[str]:
    """What was not checked."""
    stages = verdict.stages
    first_to_run = verdict.runs[0].stages[0].position if verdict.runs else 0
    first = sum(stage.position < first_to_run for stage in stages)
    if first > 1:
        yield (
            f"the first stage that can run is after '{stages[first].last_pass}', so the"
            f" {first} passes up to there have no earlier behaviour to be compared with"
        )
    seen = [run.behaviour for run in verdict.runs if run.behaviour]
    if stopped := sum(each.ending is Ending.OUT_OF_TIME for each in seen):
        yield (
            f"{stopped} of {counted(len(seen), 'run')} did not end in time, and only their output"
            " so far was compared; give a lighter input or a larger --time"
        )
    if exhausted := sum(each.ending is Ending.EXHAUSTED for each in seen):
        yield (
            f"{exhausted} of {counted(len(seen), 'run')} ran out of stack or memory, whose limits"
            " vary by stage, and only their output so far was compared"
        )
    if verdict.no_executable:
        yield f"the executable was not run: {verdict.no_executable}"


def list_stages(verdict: Verdict) -> str:
    """A line for each stage, up to the last that ran."""
    rows = {
        str(stage.last_pass): "" if stage.language.interpreter else "cannot run"
        for stage in verdict.stages
        if stage.last_pass
    }
    for run in verdict.runs:
        first = run.stages[0]
        if run.behaviour and first.pipeline is verdict.stages[0].pipeline:
            name = "(executable)" if run.is_executable else str(first.last_pass)
            rows[name] = _summary(run.behaviour)
            rows |= {str(stage.last_pass): "unchanged" for stage in run.stages[1:]}
    width = max(map(len, rows), default=0)
    return "".join(f"{name:<{width}}  {text}\n" for name, text in rows.items() if text)


def _summary(seen: Behaviour) -> str:
    steps = f", {counted(seen.steps, 'step')}" if seen.steps else ""
    return f"{seen.how_it_ends} ({counted(len(seen.stdout) + len(seen.stderr), 'byte')}{steps})"


def _note(text: str) -> str:
    return textwrap.fill(f"note: {text}", _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
