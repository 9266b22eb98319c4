"""`review` without a terminal."""

import re
import shutil

import pytest

from nanopass import UsageError
from stepwell import snapshots
from stepwell.reviewing import groups, trials
from tests.harness import run_process


def groups_in(answer):
    return re.findall(r"^(\S+) \(.*\)$", answer.out, re.MULTILINE)


def test_nothing_changed_even_with_crlf_and_from_a_subfolder(project, cli, monkeypatch):
    for path, data in project.snapshots().items():
        project.write(path, data.decode().replace("\n", "\r\n"))
    monkeypatch.chdir("examples/sil")
    assert cli("review") == (0, "No snapshot has changed (3 examples).\n", "")


def test_changes_are_grouped_and_judged(project, renaming, miscounting, cli):
    before = project.snapshots()
    answer = cli("review", "--list")
    assert (answer.status, groups_in(answer)) == (1, ["name-results", "expand-naturals"])
    assert "f2c/call.f2c behaves the same" in answer.out
    assert r"on wasm, x86-64 it writes '3\n' (before: writes '2\n')" in answer.out
    assert "@@" not in answer.out and "\x1b" not in answer.out
    assert project.snapshots() == before


def test_downstream_diffs_are_folded(renaming, miscounting, cli):
    folded = cli("review", "--diff", "name-results").out
    assert re.findall(r"^\+\+\+ .*/(.*)", folded, re.MULTILINE) == ["name-results.txt"]
    assert "answer.1" in folded and "downstream" in folded
    assert "/lower-to-core.txt" in cli("review", "--diff", "--unfold", "--example", "f2c").out


@pytest.mark.slow
def test_accepting_one_group_leaves_the_other(renaming, miscounting, cli):
    assert cli("review", "--accept", "name-results").status == 0
    assert groups_in(cli("review")) == ["expand-naturals"]


@pytest.mark.slow
def test_an_accepted_miscompilation_does_not_become_the_outcome(project, miscounting, cli):
    assert "behaves differently" in cli("review", "--accept", "--example", "two.sil").out
    assert b"'2\\n'" in project.snapshots()["snapshots/sil/two.sil/wasm/program.outcome"]


@pytest.mark.slow
def test_the_last_stage_is_interpreted_where_nothing_can_run(miscounting, cli, monkeypatch):
    def cannot(*_):
        raise UsageError("this system cannot run executables")

    monkeypatch.setattr(trials, "observe_executable", cannot)
    assert r"wasm, x86-64 it writes '3\n'" in cli("review", "--example", "sil").out


def test_an_example_too_long_to_interpret_is_not_compared(project, cli, monkeypatch):
    monkeypatch.setattr(snapshots, "_STEP_LIMIT", 0)
    shutil.rmtree("snapshots")
    assert "call.f2c has no outcome to compare" in cli("review", "--example", "f2c").out


@pytest.mark.slow
def test_new_renamed_and_removed_examples(project, cli):
    examples = project.root / "examples"
    (examples / "sil/two.sil").rename(examples / "sil/deux é.sil")
    (examples / "sil/errors/unbound.sil").rename(examples / "sil/errors/free.sil")
    (examples / "f2c/call.f2c").unlink()
    project.write("examples/sil/zero.sil", "main = 0\n")
    project.write("snapshots/README.md", "not an example's")
    assert groups_in(cli("review", "--accept")) == [
        "new-examples", "renamed-examples", "removed-examples",
    ]  # fmt: skip
    assert cli("review").status == 0
    left = {path.name for path in project.root.glob("snapshots/*/*")}
    assert left == {"deux é.sil", "zero.sil", "errors"}
    assert "snapshots/README.md" in project.snapshots()


def test_examples_that_were_not_chosen_keep_their_snapshots(project, miscounting, cli):
    shutil.rmtree("examples/f2c")
    before = project.snapshots()
    assert cli("review", "--accept", "--example", "examples/sil/errors").status == 0
    assert project.snapshots() == before


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("return 1 // 0", "ZeroDivisionError"),
        ("return e", "broke the rule"),
        ("raise __import__('nanopass').Rejection('no')", "is rejected"),
        ("while True: pass", "still compiling"),
    ],
)
def test_a_failing_example_keeps_its_snapshots(project, cli, monkeypatch, body, said):
    if "while" in body:
        monkeypatch.setattr(trials, "COMPILING_SECONDS", 0.5)
    project.edit_pass("sil/two.sil", "expand-naturals", "return number", body)
    before = project.snapshots()
    answer = cli("review", "--accept", "--example", "sil")
    assert (answer.status, groups_in(answer)) == (70, ["expand-naturals"])
    assert said in answer.out and "Traceback" not in answer.err
    assert project.snapshots() == before


@pytest.mark.slow
def test_a_failure_does_not_hold_up_other_examples(project, renaming, cli):
    project.write("examples/sil/two.sil", "")
    project.write("examples/sil/errors/unbound.sil", "main = 0\n")
    before = project.snapshots()
    answer = cli("review", "--accept")
    assert answer.status == 70
    assert "the file is empty" in answer.out and "no pass rejects it" in answer.out
    changed = {path.split("/")[1] for path, _ in project.snapshots().items() ^ before.items()}
    assert changed == {"f2c"}


def test_an_interrupted_accept_leaves_the_same_group(renaming, cli, monkeypatch):
    move, moved = groups.move_snapshot, []

    def interrupted(*arguments):
        if len(moved) == 3:
            raise KeyboardInterrupt
        moved.append(move(*arguments))

    monkeypatch.setattr(groups, "move_snapshot", interrupted)
    with pytest.raises(KeyboardInterrupt):
        cli("review", "--accept", "--example", "f2c")
    assert groups_in(cli("review", "--example", "f2c")) == ["name-results"]


@pytest.mark.slow
def test_many_examples_in_workers(project, renaming):
    for number in range(16):
        project.write(f"examples/sil/errors/e{number}.sil", f"main = x{number}\n")
    done = run_process("review", "--accept")
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"call.f2c behaves the same" in done.stdout
    for number in range(16):
        (message,) = project.root.glob(f"snapshots/sil/errors/e{number}.sil/*")
        assert f"main = x{number}\n" in message.read_text("utf-8")


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--accept", "name-result", "--example", "f2c"], "did you mean 'name-results'"),
        (["--accept", ""], "is empty"),
        (["--example", "sil/tow.sil"], "did you mean 'sil/two.sil'"),
        (["--accept", "--base", "main"], "accepted already"),
        (["--list", "--diff"], "not allowed"),
        (["--markdown", "nowhere/review.md"], "no folder"),
    ],
)
def test_bad_usage_changes_nothing(project, renaming, cli, words, said):
    before = project.snapshots()
    answer = cli("review", *words)
    assert answer.status == 2 and said in answer.err
    assert project.snapshots() == before


def test_without_examples_nothing_is_removed(project, cli):
    shutil.rmtree("examples")
    assert cli("review", "--accept").status == 2
    assert project.snapshots()
