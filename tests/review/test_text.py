"""Long and awkward diffs."""

import difflib
import re
from io import StringIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stepwell.diffs import show_diff, unified_diff
from stepwell.diffs.colours import Painter
from stepwell.diffs.line_matching import LineMatcher
from stepwell.reviewing.changes import Change
from stepwell.reviewing.groups import Group, Member
from stepwell.reviewing.markdown import LIMIT, markdown_of
from stepwell.reviewing.report import Detail, group_lines
from stepwell.reviewing.routes import Cause
from stepwell.reviewing.survey import Survey
from stepwell.reviewing.trials import Conduct, Verdict

LINES = st.lists(st.sampled_from("abcdefgh"), max_size=12)


def group_of(old, new, example="sil/x.sil", copies=1):
    changes = [Change(f"{example}/anf.txt", f"{example}/anf.txt", old, new)] * copies
    member = Member(example, Verdict(Conduct.SAME, "behaves the same"), changes)
    return Group(Cause("anf", "passes/core/anf.py", (1, 0)), [member])


@settings(deadline=None, max_examples=40)
@given(LINES, LINES, st.integers(1, 30))
def test_the_matches_rebuild_the_new_text(old, new, times):
    old, new = old * times, new * times
    rebuilt = []
    for tag, i, i_end, j, j_end in LineMatcher(old, new).get_opcodes():
        rebuilt += old[i:i_end] if tag == "equal" else new[j:j_end]
    assert rebuilt == new


@settings(deadline=None)
@given(LINES, LINES)
def test_short_diffs_are_difflibs(old, new):
    old, new = ([f"{line}\n" for line in lines] for lines in (old, new))
    expected = "".join(difflib.unified_diff(old, new, "old", "new"))
    assert unified_diff("".join(old), "".join(new), "old", "new") == expected


@pytest.mark.parametrize("period", [10_000, 200])
def test_a_change_to_every_other_line_of_a_long_text(period):
    old = "".join(f"line {n % period}\n" for n in range(10_000))
    new = "".join(f"line {n % period}{'!' * (n % 2)}\n" for n in range(10_000))
    group = group_of(old, new, copies=20)
    assert group.members[0].changes[0].size == (5_000, 5_000)
    assert len(list(group_lines(group, Detail.GLANCE, Painter(True)))) < 50
    text = markdown_of(Survey([group], 1, "main", []))
    assert len(text) <= LIMIT and "Shortened" in text and "```diff" in text


@pytest.mark.parametrize("in_colour", [False, True])
def test_a_diff_cannot_steer_the_terminal(in_colour):
    group = group_of("[bold]x\n-- y\n", "[bold]x\x1b[2J\r\u202e\udcff\n++ y\n")
    shown = "\n".join(group_lines(group, Detail.FIRST, Painter(in_colour)))
    plain = re.sub(r"\x1b\[[\d;]*m", "", shown)
    assert "\n--- y\n+[bold]x\\x1b[2J\\r\\u202e\\udcff\n+++ y\n" in plain
    assert "anf.txt +2 -2" in plain


def test_a_missing_line_break_shows():
    assert "last line break" in Change("a", "a", "x", "x\n").diff


def test_markdown_keeps_text_as_text():
    group = group_of("```\n", "```\n</details>\n", example="sil/<b>_a_.sil")
    text = markdown_of(Survey([group], 1, None, []))
    assert "````diff\n@@ -1 +1,2 @@\n ```\n+</details>\n````\n" in text
    assert r"sil/\<b\>\_a\_.sil" in text and "<b>" not in text


def test_a_shown_diff_marks_words_on_a_terminal_only(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    diff, file, terminal = unified_diff("a b\n", "a c\n", "old", "new"), StringIO(), StringIO()
    terminal.isatty = lambda: True
    show_diff(diff, file)
    show_diff(diff, terminal)
    assert file.getvalue() == diff
    assert "\x1b[7;32mc" in terminal.getvalue()
