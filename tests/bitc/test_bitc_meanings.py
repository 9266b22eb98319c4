"""What BitC accepts and what it means. The cases are in meanings/*.txt:

== the rule
definitions, of which `run` is called
=> the words that it prints, and then its trap, if any
"""

import re
from pathlib import Path

import pytest

import stepwell

HEADER = """
import bitc.main as main
import bitc.stdio as io
import bitc.list
provide bitc.main main
def text(s) = { io.write_string(io.stdout, s); io.write_char(io.stdout, ' ') }
def show(n) = { io.write_int(io.stdout, n, 10); text("") }
def truth(b) = text(if b then "true" else "false")
"""
FOOTER = "def main.main(argv) = { run(); 0 }\n"


def cases():
    for path in sorted(Path(__file__).with_name("meanings").glob("*.txt")):
        for case in re.split(r"^== ", path.read_text("utf-8"), flags=re.MULTILINE)[1:]:
            title, _, rest = case.partition("\n")
            text, _, expected = rest.partition("\n=>")
            yield pytest.param(f"{HEADER}{text}\n{FOOTER}", expected.split(), id=title)


def words_of(outcome):
    return (outcome.stdout.decode() + (f" trap: {outcome.trap}" if outcome.trap else "")).split()


@pytest.mark.parametrize(("text", "expected"), list(cases()))
def test_source_and_core_mean_this(text, expected):
    checked = stepwell.loads(text, lang="bitc", target="interp").check()
    assert words_of(checked.interpret()) == expected
    assert words_of(checked.after("translate-to-core").interpret()) == expected
