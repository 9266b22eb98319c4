"""Every pass earns its place: some example shows it at work."""

import pytest

from stepwell.catalogue import declared_steps
from tests.harness import ALL_EXAMPLES, cached_record, shares_records

# These act only on programs far larger than an example that a person can read.
# `test_limits.py` in tests/wasm and tests/x86 shows them at work.
BEYOND_EXAMPLES = {
    "passes.wasm.spill_parameters",
    "passes.wasm.spill_locals",
    "passes.x86.flow.limit_pressure",
}
PASSES = {step.module: step for _, step in declared_steps() if step.module not in BEYOND_EXAMPLES}


def shows_work_of(step, example):
    record = cached_record(example)
    at_work = [record.rejected_by, *record.warned_by] if step.only_checks else record.changed_by
    return any(other and other.module == step.module for other in at_work)


@shares_records
@pytest.mark.parametrize("module", PASSES)
def test_pass_changes_or_rejects_an_example(module):
    step = PASSES[module]
    folder = module.split(".")[1]
    own = [example for example in ALL_EXAMPLES if example.name.startswith(f"{folder}/")]
    verb = "rejects or warns about" if step.only_checks else "changes"
    assert any(shows_work_of(step, each) for each in own or ALL_EXAMPLES), f"it {verb} no example"
