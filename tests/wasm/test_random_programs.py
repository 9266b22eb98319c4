"""Random Low programs do the same at every stage and on wasmtime."""

import pytest

from tests.low.random_programs import random_program
from tests.low.running import everywhere


def agree(seeds):
    """A program may return before it prints, but a batch of such would compare nothing."""
    outcomes = [
        everywhere(random_program(seed, 8 if seed % 5 == 4 else 4), optimise=seed % 4 != 3)
        for seed in seeds
    ]
    assert outcomes.count((0, b"", b"")) <= 1


def test_a_few():
    agree(range(5))


@pytest.mark.slow
@pytest.mark.parametrize("first", range(5, 65, 10))
def test_many(first):
    agree(range(first, first + 10))
