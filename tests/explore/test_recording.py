"""What goes into the page, checked with no browser."""

import re

import pytest

import stepwell
from nanopass import to_text
from stepwell.explorer.recording import record
from tests.driver.samples import SAMPLES

SQUARE = "proc square(n: int): int { return n * n; }\nvar a = square(7);\nreturn a;\n"


def lines_at(recording, step):
    parts = [recording["parts"][number] for number in recording["stages"][step["stage"]]]
    return [recording["lines"][number] for part in parts for number in part["lines"]]


def text_at(recording, step):
    return "".join("".join(line[::2]) + "\n" for line in lines_at(recording, step))


def code_from(recording, step, source_text):
    """The lines with a run that comes from exactly this text."""

    def origin(number):
        source, start, end = recording["spans"][number]
        return recording["sources"][source]["text"][start:end]

    lines = lines_at(recording, step)
    found = [line for line in lines if source_text in map(origin, filter(None, line[1::2]))]
    return "\n".join("".join(line[::2]) for line in found)


@pytest.mark.parametrize(
    ("lang", "target"), [("f2c", "x86-64"), ("eph", "wasm"), ("mu", "i386"), ("sil", "interp")]
)
def test_each_stage_reads_as_its_dump_and_the_last_as_the_output(lang, target):
    program = stepwell.loads(SAMPLES[lang], lang=lang, target=target)
    recording, stages = record(program), list(program.stages())
    expected = [(stage.last_pass, to_text(stage.tree, stage.language)) for stage in stages]
    shown = [(step["name"], text_at(recording, step)) for step in recording["steps"]]
    if target != "interp":
        assert shown.pop()[1] == stages[-1].compile()
    assert shown == expected


@pytest.mark.parametrize(("target", "instruction"), [("wasm", "i64.mul"), ("x86-64", "imulq")])
def test_an_expression_can_be_followed_down_to_its_instruction(target, instruction):
    recording = record(stepwell.loads(SQUARE, lang="f2c", target=target, optimise=False))
    code = [code_from(recording, step, "n * n") for step in recording["steps"]]
    assert all(re.search(r"\*|mul", each) for each in code)
    assert instruction in code[-1] and "call" not in code[-1]


def test_a_comparison_comes_from_its_test():
    text = "proc f(n: int): int { if (iszero(n)) return 1; else return 2; } return f(7);"
    recording = record(stepwell.loads(text, lang="f2c", target="x86-64", optimise=False))
    assert re.search("test|cmp", code_from(recording, recording["steps"][-1], "iszero(n)"))


def test_the_command_takes_a_dump_and_can_stop_early(cli, tmp_path):
    (tmp_path / "a.f2c").write_text(SQUARE)
    cli("a.f2c", "--stop-after", "anf", "--format", "json", "-o", "a.json")
    assert cli("explore", "a.json", "--stop-after", "infer-regions", "-o", "a.html").status == 0
    recording = record(stepwell.load("a.json"), "infer-regions")
    names = [step["name"] for step in recording["steps"]]
    assert "anf" not in names and names[-1] == "infer-regions"
    assert "mul" in code_from(recording, recording["steps"][0], "n * n")
    assert "no pass is left" in cli("explore", "a.json", "--stop-after", "anf", "-o", "a.html").err


def test_a_rejected_program_leaves_the_old_page(cli, tmp_path):
    (tmp_path / "a.f2c").write_text("return missing;")
    (tmp_path / "a.html").write_text("old")
    answer = cli("explore", "a.f2c", "-o", "a.html")
    assert answer.status == 1 and answer.err.startswith("a.f2c:1:8: error: ")
    assert (tmp_path / "a.html").read_text() == "old"
