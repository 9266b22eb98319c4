"""`verify` names each planted fault's pass, and `reduce` shrinks the program that meets it."""

import shlex
from pathlib import Path

import pytest

from tests.verify.planted import PLANTED, UNVALIDATED


@pytest.mark.parametrize("planted", PLANTED + UNVALIDATED, ids=str)
def test_verify_names_the_pass(cli, planted):
    answer = cli("verify", *planted.words)
    assert answer.status == 70
    assert headline(answer).startswith(f"error: pass '{planted.replaces}' ")
    assert planted.says in answer.out
    is_crash = "no-crash" in answer.out
    assert is_crash or f"+++ after {planted.replaces}\n" in answer.out


def marked(planted):
    """One fault shows only in optimised x86 code, so each of its trials is a whole compilation."""
    takes_minutes = str(planted) == "sum_for_product"
    return pytest.param(planted, marks=[pytest.mark.exhaustive] * takes_minutes)


@pytest.mark.slow
@pytest.mark.parametrize("planted", [marked(each) for each in PLANTED], ids=str)
def test_reduce_leaves_about_twenty_lines(cli, planted):
    assert len(planted.words[0].read_text().splitlines()) >= 99
    answer = cli("reduce", *planted.words, "-o", "small", "--time", "300")
    assert answer.status == 0
    program = [line for line in Path("small").read_text().splitlines() if line[0] != ";"]
    assert len(program) <= 22

    again = cli(*shlex.split(answer.out.splitlines()[-1])[1:])
    assert headline(again).startswith(f"error: pass '{planted.replaces}' ")
    assert cli("verify", "small").status == 0  # it is valid, and the built-in passes get it right


def headline(answer):
    return next(line for line in answer.out.splitlines() if line.startswith("error: "))
