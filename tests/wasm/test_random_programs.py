"""Random Low programs do the same at every stage and on wasmtime."""

import pytest

from tests.low.random_programs import random_program
from tests.low.running import everywhere


def agree(seed):
    program = random_program(seed, word_size=8 if seed % 5 == 4 else 4)
    assert everywhere(program, optimise=seed % 4 != 3) != (0, b"", b"")


@pytest.mark.parametrize("seed", range(5))
def test_a_few(seed):
    agree(seed)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(5, 65))
def test_many(seed):
    agree(seed)
