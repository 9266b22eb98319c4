"""Random Low programs behave the same at every stage, and on the processor."""

import pytest

from nanopass import from_text, to_text
from tests.low.random_programs import random_program
from tests.low.running import interpreted
from tests.x86.compiling import everywhere, native, natively, stages


@pytest.mark.parametrize("optimise", [True, False])
def test_every_stage_agrees(optimise):
    assert everywhere(random_program(4, 8, functions=3, statements=5), optimise).stdout


@native
@pytest.mark.parametrize(
    "seed", [*range(6), *(pytest.param(n, marks=pytest.mark.slow) for n in range(6, 60))]
)
def test_the_executable_agrees(seed):
    program = random_program(seed, 8)
    assert natively(program, optimise=seed % 3 > 0) == interpreted(program)


def test_every_stage_reads_back():
    for stage in stages(random_program(1, 8, functions=1, statements=3)):
        if stage.language is not stage.step.source:
            text = to_text(stage.program, stage.language)
            assert to_text(from_text(text, stage.language), stage.language) == text
