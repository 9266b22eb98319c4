import json
import re

import pytest

from tests.driver.samples import ANSWER, saved

FORMATS = pytest.mark.parametrize("format", ["text", "json"])


def dump(cli, format, *words):
    answer = cli(saved("a.f2c"), "--stop-after", "anf", "--format", format, *words)
    assert answer.status == 0
    return answer.out


@FORMATS
def test_a_dump_remembers_its_target_and_options(cli, format):
    words = ["--target", "x86-64", "-O0"]
    assert cli(saved("dump", dump(cli, format, *words))) == cli("a.f2c", *words)


@FORMATS
def test_a_dump_runs_whatever_it_is_called(cli, format):
    saved("dump.sil", dump(cli, format))
    assert cli("run", "dump.sil") == cli("run", "dump.sil", "--target", "interp") == ANSWER
    assert cli("check", "dump.sil") == (0, "", "")


def test_a_dump_converts_to_the_other_format(cli):
    assert cli(saved("dump", dump(cli, "json")), "--stop-after", "anf").out == dump(cli, "text")


def test_json_keeps_positions_and_survives_reformatting(cli):
    text = dump(cli, "json")
    fields = json.loads(text)
    assert fields["program"]["sources"][0]["name"] == "a.f2c"
    saved("dump", json.dumps(fields, indent=1, sort_keys=True))
    assert cli("dump", "--stop-after", "anf", "--format", "json").out == text


@pytest.mark.parametrize(
    ("words", "cause"),
    [("--stop-after parse", "past 'parse'"), ("--target x86-64", "make the dump again")],
)
def test_a_dump_cannot_go_back(cli, words, cause):
    status, _, err = cli(saved("dump", dump(cli, "text")), *words.split())
    assert status == 2
    assert cause in err


@pytest.mark.parametrize(
    ("format", "old", "new", "cause"),
    [
        ("text", "dump 1", "dump 2", "format version 2"),
        ("text", "pass: anf", "pass: amf", "did you mean 'anf'?"),
        ("text", "lang: f2c", "lang: os", "no source language 'os'"),
        ("text", "; target: wasm\n", "", "header"),
        ("text", '"flags": {}', '"flags": {"g": 1}', "header"),
        ("text", '{"optimise"', "{optimise", "not JSON"),
        ("text", "(return", "(retrun", "did you mean 'return'?"),
        ("text", "(return", "((return", "closes nothing"),
        ("text", "(return ", "(return unbound) (do ", "breaks the rule"),
        ("json", '"version": 1', '"version": 2', "format version 2"),
        ("json", '"nodes": [', '"nodes": [[', "not JSON"),
        ("json", '"nodes"', '"knots"', '"nodes"'),
        ("json", '"sources": [', '"sources": [null, ', "damaged"),
        ("json", '"form": "Return"', '"form": "os.system"', "is not one of 'anf'"),
    ],
)
def test_a_damaged_dump_gets_a_located_error(cli, format, old, new, cause):
    text = dump(cli, format)
    assert old in text
    status, _, err = cli(saved("dump", text.replace(old, new, 1)))
    assert status == 1
    assert re.match(r"dump:\d+:\d+: error: ", err)
    assert cause in err


def test_a_type_that_doubles_with_each_line_is_refused(cli):
    whole = json.loads(dump(cli, "json"))
    doubling = [
        {"form": "FunctionType", "fields": {"params": [index], "result": index}}
        for index in range(60)
    ]
    whole["program"]["nodes"] = [{"form": "UnitType", "fields": {}}, *doubling]
    answer = cli(saved("bomb.json", json.dumps(whole)))
    assert answer.status == 1
    assert "passes the limit of 1,000,000 parts" in answer.err
