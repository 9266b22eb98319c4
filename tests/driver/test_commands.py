import json
import subprocess
from pathlib import Path

import pytest

from tests.driver.samples import ANSWER, SAMPLES, bitc_main, saved
from tests.harness import ROOT, needs_native_tools


def listed(cli, *words):
    return json.loads(cli(*words, "--format", "json").out)


def test_compile_prints_webassembly_unless_told_otherwise(cli):
    assert "(module" in cli(saved("a.sil")).out
    assert cli("compile", "a.sil") == cli("a.sil", "--target", "wasm") == cli("a.sil")
    assert "_start:" in cli("a.sil", "--target", "x86-64").out


def test_output_goes_to_the_named_file(cli):
    assert cli(saved("a.sil"), "-o", "a.wat") == (0, "", "")
    assert Path("a.wat").read_text() == cli("a.sil", "-o", "-").out


@pytest.mark.parametrize("lang", SAMPLES)
def test_check_is_silent_and_run_prints(cli, lang):
    assert cli("check", saved(f"a.{lang}")) == (0, "", "")
    assert cli("run", f"a.{lang}") == ANSWER
    assert cli("run", f"a.{lang}", "--target", "interp") == ANSWER


def test_flags_stand_anywhere(cli):
    saved("lib.sil", "x = 42")
    saved("a.sil", "main = x")
    assert cli("run", "--prelude", "lib.sil", "-O0", "a.sil", "--target=interp") == ANSWER
    assert cli("--target", "interp", "run", "a.sil", "--prelude", "lib.sil") == ANSWER


def test_lang_overrides_the_extension(cli):
    assert cli("run", saved("a.txt", SAMPLES["eph"]), "--lang", "ephapax") == ANSWER


def test_further_files_are_also_tried_beside_the_first(cli):
    saved("src/seven.bitc", "interface seven is\n  def value: int32\n")
    saved("src/impl.bitc", "import seven as s\nprovide seven value\ndef s.value = 7\n")
    saved("src/a.bitc", bitc_main("s.value", before="import seven as s"))
    assert cli("run", "src/a.bitc", "--target", "interp", "impl.bitc") == (7, "", "")


@pytest.mark.parametrize("name", ["parse", "anf", "convert-closures", "select-instructions"])
def test_run_interprets_a_stage(cli, name):
    assert cli("run", saved("a.sil"), "--stop-after", name) == ANSWER


def test_a_stage_is_interpreted_only_if_the_program_passes_its_checks(cli):
    status, out, err = cli("run", saved("a.sil", "main = x"), "--stop-after", "parse")
    assert (status, out) == (1, "")
    assert err.startswith("a.sil:1:8: error: ")


TARGETS = ["interp", "wasm", pytest.param("x86-64", marks=needs_native_tools)]


@pytest.mark.parametrize("target", TARGETS)
def test_run_exits_with_the_status_of_the_program(cli, target):
    assert cli("run", saved("a.bitc", bitc_main("200")), "--target", target) == (200, "", "")


@pytest.mark.parametrize("target", TARGETS[1:])
def test_stack_exhaustion_is_a_trap_that_keeps_earlier_output(cli, target):
    endless = "def down(n: int32) = n / down(n + 1)"
    saved("a.bitc", bitc_main('io.write_string(io.stdout, "kept")', "down(0)", before=endless))
    assert cli("run", "a.bitc", "--target", target) == (101, "kept", "trap: stack overflow\n")


@pytest.mark.parametrize("target", TARGETS)
def test_a_memory_report_comes_from_every_target(cli, target):
    saved("a.sil", "main = $40 (\\n -> {n, 0}) 2")
    status, out, err = cli("run", "a.sil", "--memory-report", "--target", target)
    assert (status, out) == ANSWER[:2]
    assert "peak" in err


def test_check_goes_on_to_a_check_that_a_flag_asks_for(cli):
    status, _, err = cli("check", saved("a.f2c"), "--warn-leaks", "--time-passes")
    assert (status, err.splitlines()[-2].split()[0]) == (0, "warn-leaks")


def test_region_flags_are_refused_without_regions(cli):
    status, _, err = cli("run", saved("a.mu"), "--memory-report")
    assert (status, err) == (2, "error: --memory-report is about regions, and mu has none\n")


def test_build_writes_a_module(cli):
    assert cli("build", saved("a.sil"), "-o", "a.wasm").status == 0
    assert Path("a.wasm").read_bytes().startswith(b"\0asm")


@needs_native_tools
def test_build_writes_an_executable(cli):
    assert cli("build", saved("a.sil"), "--target", "x86-64", "-o", "a").status == 0
    assert subprocess.run(["./a"], capture_output=True).stdout == b"42\n"


def test_passes_lists_a_connected_pipeline(cli):
    passes = listed(cli, "passes", saved("a.sil"), "--target", "x86-64")
    fixed = ["parse", "anf", "annotate-effects", "infer-regions", "convert-closures"]
    fixed += ["select-instructions", "allocate-registers"]
    assert [each["name"] for each in passes if each["name"] in fixed] == fixed
    languages = {each["name"] for each in listed(cli, "languages")}
    for each in passes:
        assert {each["source"], each["target"]} <= languages
        assert (ROOT / each["file"]).is_file()


def test_passes_follows_the_options(cli):
    def kinds(*words):
        return {each["kind"] for each in listed(cli, "passes", *words)}

    assert kinds() - kinds("-O0") == {"optimisation"}
    assert kinds("--lang", "sil") - kinds("--lang", "sil", "-O0") == {"optimisation"}
    assert "allocate-registers" in cli("passes").out
    assert "allocate-registers" not in cli("passes", "--target", "wasm").out


def test_languages_describes_one(cli):
    details = listed(cli, "languages", "anf")
    text = cli("languages", "anf").out
    assert f"Difference from {details['parent']}:" in text
    assert all(line in text for line in details["grammar"].splitlines() + details["difference"])
    assert all(rule["name"] in text for rule in details["invariants"])


def test_diff_shows_one_pass_or_all(cli):
    one = cli(saved("a.f2c"), "--stop-after", "parse", "--diff").out
    assert one.startswith("--- before parse\n+++ after parse\n")
    assert "\n-var six = 6;\n" in one
    every = cli("a.f2c", "--diff").out
    assert every.startswith(one)
    assert "+++ after select-instructions" in every


def test_watching_leaves_standard_output_alone(cli):
    names = [each["name"] for each in listed(cli, "passes", saved("a.sil"))]
    status, out, err = cli("a.sil", "--print-after-all")
    assert (status, out) == cli("a.sil")[:2]
    assert all(f"; after {name}," in err for name in names)
    status, out, err = cli("run", "a.sil", "--time-passes")
    assert (status, out) == ANSWER[:2]
    assert [line.split()[0] for line in err.splitlines()] == ["pass", *names, "total"]


@pytest.mark.parametrize(
    ("words", "mend"),
    [
        ("", "FILE"),
        ("rnu a.sil", "did you mean 'run'?"),
        ("a.sil --stop-after amf", "did you mean 'anf'?"),
        ("a.sil --stop-after allocate-registers", "add --target x86-64"),
        ("a.sil --stop-afer anf", "did you mean '--stop-after'?"),
        ("a.sil --target x86", "did you mean 'x86-64'?"),
        ("a.sil --target i386", "sil has no target 'i386'"),
        ("a.sil --target interp", "use --target wasm or x86-64"),
        ("a.sil --lang bitcc", "did you mean 'bitc'?"),
        ("a.sil --format json", "--stop-after"),
        ("a.sil a.sil", "one file"),
        ("a.sil -I lib", "-I is a flag of bitc"),
        ("a.sil --replace-pass anf", "NAME=FILE.py"),
        ("a.sil --replace-pass anf=mine.py", "cannot read 'mine.py'"),
        ("b.sil", "did you mean 'a.sil'?"),
        ("build a.sil", "-o"),
        ("languages amf", "did you mean 'anf'?"),
    ],
)
def test_bad_usage_gives_the_mend(cli, words, mend):
    saved("a.sil")
    status, out, err = cli(*words.split())
    assert (status, out) == (2, "")
    assert mend in err


def test_without_binutils_only_executables_are_missing(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    status, _, err = cli("run", saved("a.sil"), "--target", "x86-64")
    assert status == 2
    assert "install binutils" in err
    assert cli("a.sil", "--target", "x86-64").status == 0
    assert cli("run", "a.sil") == ANSWER
