"""A dump after any pass, read back and compiled on, gives the same text as a straight run."""

from itertools import pairwise

import pytest

import stepwell
from stepwell.dumps import FORMATS
from stepwell.examples import loaded
from tests.harness import EXAMPLES, PASSES, for_each


def check_dumps(example, target, tried):
    """Dump after each step that is not in `tried`, or that changes a program for the first time."""
    with loaded(example.path, [*example.words, "--target", target]) as start:
        stages = [start, *start.stages()]
        chosen = []
        for before, after in pairwise(stages):
            step, changed = after.last_step, after.tree is not before.tree
            if step not in tried or (changed and not tried[step]):
                tried[step] = changed
                chosen.append(step.name)
        for format in FORMATS if chosen else []:
            text = through_dumps(start, chosen, format).compile()
            assert text == stages[-1].compile(), (example.name, target, format)


def through_dumps(program, names, format):
    """Go on from a fresh reading of the dump after each named pass, all in one descent."""
    for name in names:
        dump = program.after(name).dump(format)
        program = stepwell.loads(dump, f"dump-after-{name}")
        assert program.dump(format) == dump
    return program


def test_a_dump_after_each_pass_goes_on():
    tried = {}
    for example in sorted(EXAMPLES, key=lambda example: example.path.stat().st_size):
        for target in example.targets:
            check_dumps(example, target, tried)
    untried = set(PASSES) - {step.module for step in tried}
    assert untried == set()


@pytest.mark.exhaustive
@for_each(EXAMPLES)
def test_every_dump_of_an_example_goes_on(example):
    for target in example.targets:
        check_dumps(example, target, tried={})
