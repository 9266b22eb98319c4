"""`review --base`, in a git repository."""

import shutil
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


@pytest.fixture
def branch(project):
    project.git("init", "-qb", "main")
    project.commit()
    project.git("checkout", "-qb", "work")


def test_it_shows_the_branch_and_not_what_the_base_did_since(project, branch, miscounting, cli):
    cli("review", "--accept", "--example", "sil")
    project.commit()
    project.git("checkout", "-q", "main")
    project.write("snapshots/f2c/call.f2c/parse.txt", "later\n")
    project.commit()
    project.git("checkout", "-q", "work")
    assert cli("review", "--base", "main", "--markdown", "review.md") == (0, "", "")
    text = Path("review.md").read_text("utf-8")
    assert "| expand-naturals |" in text and "call.f2c" not in text
    assert "**sil/two.sil behaves differently" in text
    assert "```diff\n@@" in text and "<details><summary>" in text


def test_it_warns_of_snapshots_that_were_not_accepted(branch, renaming, cli):
    answer = cli("review", "--base", "main", "--example", "f2c")
    assert answer.status == 1 and "out of date (f2c/call.f2c)" in answer.err


@pytest.mark.slow
def test_a_project_may_lie_below_the_top_of_its_repository(project, branch, cli, monkeypatch):
    for folder in ("examples", "snapshots"):
        shutil.copytree(folder, f"inner/{folder}")
    shutil.rmtree("snapshots")
    project.commit()
    monkeypatch.chdir("inner")
    assert "No snapshot has changed" in cli("review", "--base", "HEAD", "--example", "sil").out
    assert "new-examples" in cli("review", "--base", "main", "--example", "sil/errors").out


@pytest.mark.parametrize("revision", ["mian", "--all"])
def test_an_unknown_revision_is_refused(branch, cli, revision):
    answer = cli("review", f"--base={revision}")
    assert answer.status == 2 and f"no commit '{revision}'" in answer.err
