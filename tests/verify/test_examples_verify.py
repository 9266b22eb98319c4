"""No pass changes what an example does, on any target."""

import pytest

from passes.pipelines import FRONT_ENDS
from stepwell.examples import Example, loaded
from stepwell.verifying.report import describe_fault
from stepwell.verifying.shared_input import SharedInput
from stepwell.verifying.verify import verify
from tests.harness import EXAMPLES, ROOT

LARGER = [
    Example(path, path.relative_to(ROOT / "examples").as_posix())
    for path in sorted(ROOT.glob("examples/*/programs/*.*"))
    if path.suffix[1:] in FRONT_ENDS
]


@pytest.mark.slow
@pytest.mark.parametrize(
    "example",
    [*EXAMPLES, *(pytest.param(each, marks=pytest.mark.exhaustive) for each in LARGER)],
    ids=lambda example: example.name,
)
def test_example_verifies_on_every_target(example):
    is_small = example in EXAMPLES
    for target in example.targets:
        with loaded(example.path, [*example.words, "--target", target]) as program:
            verdict = verify(program, SharedInput.of(example.stdin), seconds=60 if is_small else 3)
        assert verdict.fault is None, describe_fault(verdict.fault)
        if is_small:
            assert all(run.behaviour.is_complete for run in verdict.runs if run.behaviour)
