"""Every view of every stage can be drawn, and a diff drops no line, in each language and target."""

import pytest

from stepwell.cli import main
from tests.explore.browsing import shares_browser
from tests.harness import ROOT

pytestmark = [shares_browser, pytest.mark.slow]

VISIT_ALL = """
const done = arguments[0];
const names = ["program", "position", "diff/rows", "views/tabs"];
Promise.all(names.map((name) => import(`explorer/${name}.js`))).then((modules) => {
  const { steps, spans, move, pairParts, rowsOf, views } = Object.assign({}, ...modules);
  const problems = [];
  const sorted = (lines) => lines.map((line) => line.text).sort().join("\\n");
  move({ selection: spans.findLast((span) => span?.source === 0) });
  for (const step of steps.filter((each) => each.before && each.before !== each.after)) {
    for (const view of views) {
      move({ step, view: view.name });
      if (!document.getElementById("view").textContent) problems.push(`${step.name} ${view.name}`);
    }
    const rows = pairParts(step.before, step.after).flatMap((group) => rowsOf(group, false));
    for (const side of ["before", "after"]) {
      const shown = rows.flatMap((row) => (row[side] ? [row[side].line] : []));
      const all = step[side].flatMap((part) => part.lines);
      if (sorted(shown) !== sorted(all)) problems.push(`${step.name} ${side}`);
    }
  }
  return problems;
}).then(done, (error) => done([error.stack]));
"""


@pytest.mark.parametrize(
    ("example", "target"),
    [
        ("sil/known_calls.sil", "wasm"),
        ("ephapax/regions.eph", "wasm"),
        ("f2c/nested.f2c", "interp"),
        ("bitc/closures.bitc", "x86-64"),
        ("mu/squares.mu", "i386"),
    ],
)
def test_every_stage_is_drawn_in_full(page, tmp_path, example, target):
    output, source = tmp_path / "page.html", ROOT / "examples" / example
    assert main(["explore", str(source), "--target", target, "-o", str(output)]) == 0
    page.open(output)
    assert page.browser.execute_async_script(VISIT_ALL) == []
