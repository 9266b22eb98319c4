"""Run what the docs show.

A `console` block holds commands after `$ `, each followed by its output, in which `...` stands for
any text. A `python` block with `>>>` is a doctest. A block marked `file=PATH` is saved there first,
and a `diff` block so marked is applied to that file. Each page has its own copy of the project.
"""

import doctest
import os
import re
import shlex
import shutil
import sys

import pytest

from tests.harness import ROOT, has_native_tools, run_process

BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]+)[^)]*\)")
SOURCES = ["stepwell", "passes", "languages", "nanopass"]

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
RUNNABLE = [page for page in PAGES if re.search("```console|>>> ", page.read_text("utf-8"))]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def apply_diff(diff, path):
    def without(sign):
        return "".join(line[1:] for line in diff.splitlines(True) if not line.startswith(sign))

    text = path.read_text("utf-8")
    assert without("+") in text
    path.write_text(text.replace(without("+"), without("-"), 1), "utf-8")


def run_session(session, driver):
    stepwell = f'stepwell() {{ {shlex.join([sys.executable, str(driver)])} "$@"; }}'
    for command, shown in COMMAND.findall(session):
        if re.search(r"x86-64|i386|^\./", command) and not has_native_tools:
            continue
        printed = run_process(f"{stepwell}; exec 2>&1; {command}", command=["sh", "-c"]).stdout
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        matches = doctest.OutputChecker().check_output(shown, printed.decode(), flags)
        assert matches, f"$ {command}\n{printed.decode()}"
        assert b"error: " not in printed or "error: " in shown, f"$ {command}\n{printed.decode()}"


@pytest.mark.parametrize("page", RUNNABLE, ids=name_of)
def test_page_shows_what_happens(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = BLOCK.findall(page.read_text("utf-8"))
    edits_sources = any(path.split("/")[0] in SOURCES for _, path, _ in blocks)
    for folder in ["examples", *SOURCES] if edits_sources else ["examples"]:
        shutil.copytree(ROOT / folder, folder)
    driver = shutil.copy(ROOT / "driver.py", tmp_path) if edits_sources else ROOT / "driver.py"
    if edits_sources:
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    names = {}
    for kind, path, text in blocks:
        if path and kind == "diff":
            apply_diff(text, tmp_path / path)
        elif path:
            (tmp_path / path).write_text(text, "utf-8")
        elif kind == "console":
            run_session(text, driver)
        elif text.startswith(">>> "):
            test = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
            runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS)
            assert runner.run(test, clear_globs=False).failed == 0
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    assert [link for link in LINK.findall(prose) if not os.path.exists(page.parent / link)] == []
