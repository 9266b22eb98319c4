"""Every pass earns its place: some example shows it at work."""

import pytest

from tests.harness import ALL_EXAMPLES, PASSES, cached_record, shares_records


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
