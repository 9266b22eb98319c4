"""Snapshots pin an example's text; this pins that its compiled forms do what its source means."""

from stepwell.examples import loaded
from tests.harness import EXAMPLES, for_each, run_or_skip


@for_each(EXAMPLES)
def test_example_behaves_on_every_target_as_its_source_does(example):
    for target in example.targets:
        with loaded(example.path, [*example.words, "--target", target]) as program:
            source = program.after(program.pipeline.front_end.interpreted_after)
            meant = source.interpret(example.stdin)  # at this target's word size
            outcome = run_or_skip(program, example.stdin)
        assert (outcome.status, outcome.stdout) == (meant.status, meant.stdout), target
