"""Run each program in `tests/programs/` on every target, with and without -O0.

A language's `expected.toml` has a table for each program; docs/testing.md lists its keys.
"""

import re
import tomllib

import pytest

from passes.pipelines import INTERP, front_end_for, targets_of
from stepwell import Rejection
from stepwell.examples import loaded
from tests.harness import ROOT, run_or_skip

KEYS = {
    "about",
    "stdout",
    "exit",
    "stdin",
    "args",
    "trap",
    "reject",
    "lines",
    "mentions",
    "targets",
}
CASES = {
    manifest.parent / name: expected
    for manifest in sorted(ROOT.glob("tests/programs/*/expected.toml"))
    for name, expected in tomllib.loads(manifest.read_text("utf-8")).items()
}


def name_of(path):
    return f"{path.parent.name}/{path.name}"


def trials():
    for path, expected in CASES.items():
        if not expected.get("reject"):
            every_target = [INTERP, *targets_of(front_end_for(path.suffix[1:]))]
            for target in expected.get("targets", every_target):
                for level in ["-O1"] if target == INTERP else ["-O1", "-O0"]:
                    yield pytest.param(path, target, level, id=f"{name_of(path)}-{target}{level}")


@pytest.mark.parametrize(("path", "target", "level"), list(trials()))
def test_program_behaves_as_expected(path, target, level):
    expected = CASES[path]
    with loaded(path, ["--target", target, level, *expected.get("args", [])]) as program:
        outcome = run_or_skip(program, expected.get("stdin", "").encode())
    traps = bool(expected.get("trap"))
    assert outcome.stdout == expected.get("stdout", "").encode(), outcome.stderr
    assert outcome.status == (101 if traps else expected.get("exit", 0)), outcome.stderr
    assert (outcome.trap is not None) == traps


@pytest.mark.parametrize("path", [path for path in CASES if CASES[path].get("reject")], ids=name_of)
def test_program_is_rejected(path):
    expected = CASES[path]
    with pytest.raises(Rejection) as raised, loaded(path, expected.get("args", [])) as program:
        program.check()
    rejection = raised.value
    assert rejection.span is not None
    assert rejection.span.line in expected.get("lines", [rejection.span.line]), str(rejection)
    message = "\n".join([rejection.message, *(note.message for note in rejection.notes)])
    for name in expected.get("mentions", []):
        assert re.search(rf"(?<!\w){re.escape(name)}(?!\w)", message)


def test_no_expectation_is_misspelt():
    assert {key for expected in CASES.values() for key in expected} <= KEYS
