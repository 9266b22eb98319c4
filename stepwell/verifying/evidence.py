"""The diffs that go with a fault: what the guilty pass changed."""

from collections.abc import Iterator
from dataclasses import replace

from nanopass import to_text
from nanopass.errors import StepwellError
from stepwell.diffs import diff_of, unified_diff
from stepwell.program import Program
from stepwell.verifying.compiling import MUST_END, replaced_steps, restoring
from stepwell.verifying.faults import Fault


def stage_before(name: str, stages: list[Program]) -> Program:
    """The input of the named pass."""
    position = stages[0].pipeline.position_after(name)
    return [stage for stage in stages if stage.position < position][-1]


def diffs_for(fault: Fault, stages: list[Program]) -> Iterator[str]:
    """The pass's own diff and, for a user's pass, how its output differs from the built-in's."""
    if len(fault.suspects) != 1 or getattr(fault.error, "rule", None) == MUST_END:
        return
    name = fault.suspects[0]
    before = replace(stage_before(name, stages), validating=False, on_stage=None)
    step = before.pipeline.step_named(name)
    try:
        after = before.after(name).tree
        yield diff_of(step, before.tree, after)
        if step in replaced_steps(before):
            own = replace(before, pipeline=restoring(before.pipeline, [step])).after(name).tree
            texts = to_text(own, step.target), to_text(after, step.target)
            yield unified_diff(*texts, f"after the built-in {name}", f"after your {name}")
    except (StepwellError, AttributeError, TypeError, ValueError, KeyError):
        return  # the pass made nothing, or something too broken to print
