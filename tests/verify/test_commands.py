"""What users meet: input, traps, heavy programs, dumps, wrong programs and wrong flags."""

import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from passes.pipelines import pipeline_for
from stepwell.toolchain import native
from tests.harness import ROOT
from tests.verify.planted import plant

REMAINDER = "proc f(a: int): int { return a % 4; } var x = f(1); return f(x + 6);"
HEAVY = """proc count(n: int, total: int): int {
  if (iszero(n)) return total; else return count(n - 1, total + n * 77);
}
return count(3000000, 0);"""
ECHO = """fn main [
  var byte : char
  {
    count/EAX <- read 0/stdin, byte, 1
    compare count, 0
    break-if =
    write 1/stdout, byte, 1
    loop
  }
]
"""
SWAPPED = plant("anf", "swapped_operands")


def saved(name, text):
    Path(name).write_text(text)
    return name


def built_in(lang, name):
    return name, pipeline_for(lang).step_named(name).module


def test_a_right_program(cli):
    answer = cli("verify", saved("p.f2c", REMAINDER), "--list")
    assert answer.status == 0
    assert "ok: every stage behaves the same" in answer.out
    rows = dict(line.split(None, 1) for line in answer.out.split("\n\n")[0].splitlines())
    assert rows["parse"] == "cannot run"
    assert rows["(executable)"] == "exits with status 0 (2 bytes)"
    assert "unchanged" in rows.values()


def test_a_trap_is_behaviour_like_any_other(cli):
    answer = cli("verify", saved("p.eph", "fn main(): I32 = 1 / 0"))
    assert answer.status == 0
    assert "traps: division by zero" in answer.out


def test_every_stage_gets_the_input(cli):
    words = [sys.executable, ROOT / "driver.py", "verify", saved("echo.mu", ECHO), "--list"]
    printed = subprocess.run(words, input=b"hello", capture_output=True, check=True).stdout.decode()
    runs = [line for line in printed.splitlines() if "exits with status 0 (" in line]
    assert len(runs) > 5
    assert all("(5 bytes" in line for line in runs)


def test_a_program_that_reads_nothing_does_not_wait_for_input(cli):
    words = [sys.executable, ROOT / "driver.py", "verify", saved("p.sil", "main = 1")]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.wait(timeout=120) == 0


def test_a_wrong_program_is_no_fault_of_a_pass(cli):
    for command in ("verify", "reduce"):
        answer = cli(command, saved("p.f2c", "return x;"), *SWAPPED)
        assert answer.status == 1
        assert answer.err.startswith("p.f2c:1:8: error: ")


def test_a_dump_is_verified_from_where_it_stands(cli):
    cli(saved("p.f2c", REMAINDER), "--stop-after", "uniquify", "--format", "json", "-o", "dump")
    assert cli("verify", "dump").status == 0
    assert "error: pass 'anf' changes" in cli("verify", "dump", *SWAPPED).out


def test_it_needs_no_x86_machine(cli, monkeypatch):
    monkeypatch.setattr(native.shutil, "which", lambda _: None)
    answer = cli("verify", saved("p.f2c", REMAINDER), "--target", "x86-64")
    assert answer.status == 0
    assert "the executable was not run" in answer.out


def test_the_emitter_is_blamed_if_only_the_executable_differs(cli, monkeypatch):
    from passes.wasm import wat

    emit = wat.emit
    monkeypatch.setattr(wat, "emit", lambda *given: emit(*given).replace("i64.add", "i64.sub"))
    answer = cli("verify", saved("p.f2c", REMAINDER), "-O0")
    assert answer.status == 70
    assert answer.out.startswith("error: writing out the wasm code ")


def test_a_pass_before_any_stage_that_runs_is_compared_with_the_built_in(cli, altered):
    flag = altered(*built_in("f2c", "expand-procs"), "program = edited(program, '6', '7')")
    answer = cli("verify", saved("p.f2c", REMAINDER), *flag)
    assert answer.out.startswith("error: pass 'expand-procs' changes what the program does")
    assert "+++ after your expand-procs" in answer.out


def test_a_pass_that_gets_a_good_program_rejected(cli, altered):
    flag = altered(*built_in("f2c", "expand-procs"), "program = edited(program, '6', 'nil')")
    answer = cli("verify", saved("p.f2c", REMAINDER), *flag)
    assert answer.status == 70
    assert answer.out.startswith("error: pass 'expand-procs' makes '")
    assert "reject a program that the built-in passes accept" in answer.out


def test_passes_share_the_blame_where_no_stage_between_them_runs(cli, monkeypatch):
    from languages.core import forms as f
    from nanopass import replace

    def swapped(tree):
        tree = tree.map_children(swapped)
        is_remainder = isinstance(tree, f.Primitive) and tree.operator is f.Operator.REM
        return replace(tree, operands=tree.operands[::-1]) if is_remainder else tree

    anf = pipeline_for("f2c").step_named("anf").definition
    run = anf.run
    monkeypatch.setattr(anf, "run", lambda self, program: swapped(run(self, program)))
    monkeypatch.setattr(anf.target, "interpreter", None)
    answer = cli("verify", saved("p.f2c", REMAINDER))
    assert answer.out.startswith("error: one of the passes from 'anf' to '")


def test_a_heavy_program_is_judged_by_its_executables(cli, altered):
    hurried = "--time", "1", "--input", saved("nothing", "")
    answer = cli("verify", saved("p.f2c", HEAVY), *hurried)
    assert answer.out.startswith("ok: no two stages disagree")
    assert "did not end in time" in answer.out

    flag = altered(*built_in("f2c", "thread-jumps"), "program = edited(program, '77', '78')")
    answer = cli("verify", "p.f2c", *hurried, *flag)
    assert answer.out.startswith("error: pass 'thread-jumps' changes what the program does")


def test_an_endless_program_is_left_undecided(cli):
    endless = saved("p.f2c", "proc f(n: int): int { return f(n + 1); } return f(0);")
    answer = cli("verify", endless, "--time", "0.1", "--target", "interp")
    assert answer.status == 0
    assert answer.out.startswith("undecided: ")


@pytest.mark.slow
def test_a_pass_that_never_ends(cli, altered):
    flag = altered(*built_in("f2c", "anf"), "while True: pass")
    answer = cli("verify", saved("p.f2c", REMAINDER), "--time", "1", *flag)
    assert "error: pass 'anf' broke the rule 'must-end'" in answer.out


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["verify", "--time", "nan"], "not a number above 0"),
        (["verify", "--steps", "0"], "not a whole number"),
        (["verify", "--input", "absent"], "no input file 'absent'"),
        (["reduce"], "nothing to reduce"),
        (["reduce", "-o", "p.f2c"], "is an input"),
        (["reduce", "--stop-after", "amf"], "did you mean 'anf'"),
        (["reduce", "--stop-after", "anf", *SWAPPED], "cannot show this fault"),
    ],
)
def test_bad_usage(cli, words, says):
    answer = cli(*words, saved("p.f2c", REMAINDER))
    assert answer.status == 2
    assert says in answer.err


def shown_again(cli, answer):
    return cli(*shlex.split(answer.out.splitlines()[-1])[1:]).out


def test_reduce_writes_a_new_file_and_the_command(cli):
    saved("p.reduced", "mine")
    answer = cli("reduce", saved("p.f2c", REMAINDER), *SWAPPED)
    assert Path("p.reduced").read_text() == "mine"
    assert "proc" not in Path("p.reduced-2").read_text()
    assert shown_again(cli, answer).startswith("error: pass 'anf' changes")


def test_reduce_to_a_chosen_stage_on_standard_output(cli):
    answer = cli("reduce", saved("p.f2c", REMAINDER), *SWAPPED, "--stop-after", "uniquify", "-o-")
    assert "; pass: uniquify\n" in answer.out
    assert cli("verify", saved("dump", answer.out), *SWAPPED).status == 70


def test_reduce_keeps_its_result_when_time_runs_out(cli):
    answer = cli("reduce", saved("p.f2c", REMAINDER), *SWAPPED, "--time", "0.000001")
    assert "stopped early" in answer.out
    assert shown_again(cli, answer).startswith("error: pass 'anf' changes")


def test_reduce_shrinks_and_saves_the_input(cli, altered):
    once = "program = edited(program, '(loop ', '(break ')"
    flag = altered(*built_in("mu", "fuse-compares"), once)
    answer = cli("reduce", saved("echo.mu", ECHO), *flag, "--input", saved("in", "a\nb\nc\n"))
    assert Path("echo.reduced.stdin").read_text() == "a\n"
    assert shown_again(cli, answer).startswith("error: pass 'fuse-compares' ")


def test_reduce_shrinks_the_text_on_which_a_parser_fails(cli, altered):
    flag = altered(*built_in("f2c", "parse"), "assert '%' not in given.files[0].text")
    answer = cli("reduce", saved("p.f2c", "var y = 2;\nreturn 7 % 4;\n"), *flag)
    assert Path("p.reduced").read_text().strip() == "7 % 4;"
    assert "error: pass 'parse' broke the rule 'no-crash'" in shown_again(cli, answer)
