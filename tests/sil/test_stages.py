"""Every stage of SIL behaves as the source does, and the optimiser removes what it should."""

import random
from pathlib import Path

import pytest

import stepwell
from languages.sil.forms import Pair, Right, WithEnv
from languages.sil.lowered.forms import Function, Run
from nanopass import find
from tests.fuzz.generators.sil import generate

PROGRAMS = Path(__file__).parents[2] / "examples/sil/programs"
LIBRARY = {"prelude": [str(PROGRAMS / "lib/library.sil")]}


def outcome(text, lang="sil", stdin=b"", **flags):
    """What the program does, which must be the same at each stage down to Core."""
    source = stepwell.loads(text, lang=lang, target="interp", flags=flags)
    plain = stepwell.loads(text, lang=lang, target="interp", flags=flags, optimise=False)
    stages = [*source.stages("lower-to-core"), plain.after("lower-to-core")]
    first, *others = [stage.interpret(stdin) for stage in stages]
    assert others == [first] * len(others)
    return first


@pytest.mark.parametrize("seed", range(2))
def test_random_programs(seed):
    assert outcome(generate(random.Random(seed))).status == 0


def test_an_argument_is_evaluated_first_and_a_definition_at_each_use():
    result = outcome(r"noisy = trace 1  main = (trace (#x -> 0)) {noisy, {noisy, trace 2}}")
    assert result.stderr == b"1\n1\n2\n1\n"


def test_only_the_chosen_branch_runs():
    assert outcome("main = if trace 0 then trace 1 else trace 2").stderr == b"0\n2\n"


def test_a_gate_is_strict_in_both_halves():
    assert outcome("withenv {gate 0, {trace 0, trace {0, 0}}}", "isil").stderr == b"0\n1\n"


@pytest.mark.parametrize(
    ("text", "trap"),
    [("left {0, abort defer env}", "not zero"), ("withenv defer env", "not a pair")],
)
def test_traps(text, trap):
    assert trap in outcome(text, "isil").trap


def test_a_parameter_far_down_the_environment():
    params = " ".join(f"p{index}" for index in range(40))
    arguments = " ".join(str(index + 10) for index in range(40))
    assert outcome(f"main = (\\{params} -> {{p0, p23}}) {arguments}").stdout == b"{10, 33}\n"


@pytest.mark.parametrize(
    ("text", "stdin", "stdout", "trap"),
    [
        ("main = 0", b"", b"aborted\n", None),
        (r"main = \s -> left (\x -> x)", b"", b"", "reply is code"),
        (r"main = \s -> {[65, \x -> x], 0}", b"", b"", "holds code"),
        (r"main = \s -> {{65, left (\x -> x)}, 0}", b"", b"", "holds code"),
        (r"main = \s -> {left s, 1}", b"a\n", b"\na\n", "end of input"),
        (r"main = \s -> {left s, 1}", b"\xc0\x80\n", b"\n", "not valid UTF-8"),
        (r"main = \s -> {left s, 1}", b"\xed\xa0\x80\n", b"\n", "not valid UTF-8"),
        (r"main = \s -> {left s, 1}", b"\xe2\x86", b"\n", "not valid UTF-8"),
        (r"main = \s -> {left s, 1}", b"\x80\x80\n", b"\n", "not valid UTF-8"),
    ],
)
def test_the_ends_of_a_dialogue(text, stdin, stdout, trap):
    result = outcome(text, stdin=stdin, interactive=[])
    assert result.stdout == stdout
    assert trap in result.trap if trap else result.status == 0


def test_known_applications_build_no_pairs():
    text = r"""
        pick = \c a b -> if c then left a else right b
        large = \x y -> pick x (pick y x y) (pick (trace x) (trace y) (pick x x y))
        main = large (large (trace 0) (trace 0)) ((\x -> left x) (trace 0))
    """
    functions = find(stepwell.loads(text, lang="sil").after("hoist-constants").tree, Function)
    assert len(functions) > 1
    assert find(functions, Pair, WithEnv, Run) == []


def test_paths_to_many_parameters_share_their_steps():
    params = [f"p{index}" for index in range(60)]
    text = f"main = \\{' '.join(params)} -> trace [{', '.join(params)}]"
    optimised = stepwell.loads(text, lang="sil").after("hoist-constants").tree
    assert len(find(optimised, Right)) < 10 * len(params)


def test_an_endless_program_still_compiles():
    program = stepwell.loads(r"main = (\s -> s s) (\s -> s s)", lang="sil").after("lower-to-core")
    with pytest.raises(stepwell.OutOfSteps):
        program.interpret(step_limit=1000)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("[plus 3 4, minus 3 4, times 3 4, power 2 5]", "[7, 0, 12, 32]"),
        ("[divide 17 5, divide 4 0, gcd 12 18]", "[{3, 2}, {0, 4}, 6]"),
        ("[minimum 2 3, maximum 2 3, equal 2 2, less 2 2]", "[2, 3, 1, 0]"),
        (
            "[sort [3, 1, 2], reverse (range 1 4), setAt 1 9 [1, 2]]",
            "[[1, 2, 3], [3, 2, 1], [1, 9]]",
        ),
        ("[sum (take 2 [4, 5, 6]), compose increment length [0, 0]]", "[9, 3]"),
        ('join "," (words " a  bc ")', '"a,bc"'),
        (
            '[showNumber 0, showNumber 120, readNumber "42", readNumber "4x"]',
            '["0", "120", [42], []]',
        ),
    ],
)
def test_the_library(expression, expected):
    def value(text):
        return stepwell.loads(f"main = {text}", lang="sil", target="interp", flags=LIBRARY).run()

    assert value(expression) == value(expected)


def test_the_player_can_win_at_nim():
    flags = {**LIBRARY, "interactive": []}
    game = stepwell.load(PROGRAMS / "nim.sil", target="interp", flags=flags)
    lines = game.run(b"1 2\n3 1\n3 1\n3 1\n3 1\n3 1\n").stdout.decode().splitlines()
    assert lines[-2:] == ["You took the last stick. You win!", "done"]
