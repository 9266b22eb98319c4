"""A dump after any pass, read back and compiled on, gives the same text as a straight run."""

import pytest

import stepwell
from stepwell.dumps import FORMATS
from stepwell.examples import loaded
from tests.harness import EXAMPLES, for_each

LANGUAGES = sorted({example.path.suffix[1:] for example in EXAMPLES})


def compile_through_dumps(program, format, wants_dump):
    """Go on from a fresh reading of the dump at each chosen stage, all in one descent."""
    for step in program.pipeline.steps:
        before, program = program, program.after(step.name)
        if wants_dump(step, program.tree is not before.tree):
            dump = program.dump(format)
            program = stepwell.loads(dump)
            assert program.last_pass == step.name
            assert program.dump(format) == dump
    return program.compile()


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_dumps_after_every_pass_go_on(lang, format):
    """Each pass is tried on the first example, and on the first one that it changes."""
    tried = set()
    examples = [example for example in EXAMPLES if example.path.suffix[1:] == lang]
    for example in sorted(examples, key=lambda example: example.path.stat().st_size):
        for target in example.targets:

            def is_new(step, changed):
                case = (step, changed)
                seen = case in tried or (step, True) in tried
                tried.add(case)
                return not seen

            with loaded(example.path, [*example.words, "--target", target]) as program:
                assert compile_through_dumps(program, format, is_new) == program.compile()


@pytest.mark.slow
@pytest.mark.parametrize("format", FORMATS)
@for_each(EXAMPLES)
def test_dumps_of_every_example_go_on(example, format):
    for target in example.targets:
        with loaded(example.path, [*example.words, "--target", target]) as program:
            text = compile_through_dumps(program, format, lambda step, changed: changed)
            assert text == program.compile()
