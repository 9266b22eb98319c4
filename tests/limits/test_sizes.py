import sys

import pytest

import stepwell
from nanopass.limits import deeply
from tests.harness import run_or_skip
from tests.limits.shapes import SHAPES

TARGETS = ["wasm", "x86-64"]
BY_NAME = {shape.name: shape for shape in SHAPES}


def assert_prints_its_size(shape, size, target):
    outcome = run_or_skip(stepwell.loads(shape.text(size), lang=shape.lang, target=target))
    assert (outcome.status, outcome.stdout) == (0, b"%d\n" % size)


@pytest.mark.parametrize("shape", SHAPES, ids=list(BY_NAME))
def test_each_shape_is_compiled_rightly(shape):
    assert_prints_its_size(shape, 10, TARGETS[SHAPES.index(shape) % 2])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "target"),
    [
        ("mu_statements", "wasm"),
        ("sil_calls", "wasm"),
        ("eph_ifs", "x86-64"),
        ("f2c_ifs", "wasm"),
        ("bitc_operands", "x86-64"),
        ("mu_blocks", "x86-64"),
    ],
)
def test_the_full_size_compiles(name, target):
    assert_prints_its_size(BY_NAME[name], BY_NAME[name].full_size, target)


@deeply
def calls_to_compile(shape, size, target):
    """A measure of work that, unlike time, is the same on every run."""
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        stepwell.loads(shape.text(size), lang=shape.lang, target=target).compile()
    finally:
        sys.settrace(previous)
    return calls


@pytest.mark.parametrize(
    ("name", "target"),
    [("eph_ifs", "wasm"), ("f2c_lets", "x86-64"), ("f2c_effect_parameters", "wasm")],
)
def test_work_grows_in_step_with_the_input(name, target):
    sizes = [50, 50, 100, 200]  # the first run also imports the passes
    _, small, middle, large = (calls_to_compile(BY_NAME[name], size, target) for size in sizes)
    assert large - middle < 2.2 * (middle - small)  # twice if linear, four times if quadratic
