"""Many pairs at once are built from a table, with the same result as by code."""

import random

import pytest

import stepwell
from languages.core.forms import Stmt
from nanopass import find
from passes.sil.lowering import lower_to_core
from tests.fuzz.generators.sil import generate
from tests.limits.shapes import each

SHAPES = {
    "a list": lambda n: "main = [" + each(n, "#i, ") + r'"text", \x -> x]',
    "constants": lambda n: r"main = (\x0 -> let " + each(n, "x#i = {x#h, #i} ") + f"in x{n}) 0",
    "calls": lambda n: r"f = \x -> {x, 9} x0 = trace 1 " + each(n, "x#i = f x#h ") + f"main = x{n}",
}


def lowered(text, **settings):
    return stepwell.loads(text, lang="sil", **settings).after("lower-to-core")


def assert_agrees(text, core):
    assert core.interpret() == stepwell.loads(text, lang="sil", target="interp").run()


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_more_pairs_take_hardly_more_code(shape):
    small, large = lowered(shape(40)), lowered(shape(120))
    assert len(find(large.tree, Stmt)) - len(find(small.tree, Stmt)) < 40
    assert_agrees(shape(40), small)


def test_halves_are_computed_in_order_and_each_time():
    text = "main = [" + each(40, "trace 1, trace #i, ") + "0]"
    assert_agrees(text, lowered(text, optimise=False))


@pytest.mark.parametrize("optimise", [True, False])
def test_a_table_can_build_every_pair(monkeypatch, optimise):
    monkeypatch.setattr(lower_to_core, "FEWEST_ROWS", 2)
    text = generate(random.Random(0))
    assert_agrees(text, lowered(text, optimise=optimise))
