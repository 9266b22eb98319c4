"""`--memory-report` and `--warn-leaks`."""

import pytest

import stepwell
from tests.harness import run_or_skip

PROCS = """proc range(n: int): int list {
  if (iszero(n)) return nil;
  else { var rest = range(n - 1);
         return cons(n, rest); }
}
proc rounds(left: int, kept: int list): int {
  var l = range(10);
  if (iszero(left)) return %s;
  else return rounds(left - 1, cons(length(l), kept));
}
return rounds(4, nil);
"""
ENDS, TRAPS = PROCS % "length(kept)", PROCS % "head(nil)"


def report(text, target, optimise=True):
    flags = {"memory-report": []}
    program = stepwell.loads(text, "a.f2c", target=target, optimise=optimise, flags=flags)
    outcome = run_or_skip(program)
    rows = [line.split(maxsplit=2) for line in outcome.stderr.decode().splitlines()[1:]]
    return outcome, {row[2]: (int(row[0]), int(row[1])) for row in rows if row[0].isdigit()}


@pytest.mark.parametrize("optimise", [True, False])
@pytest.mark.parametrize("target", ["interp", "wasm", "x86-64"])
def test_the_report_gives_peak_and_total_by_region_and_line(target, optimise):
    outcome, rows = report(ENDS, target, optimise)
    assert outcome.stdout == b"4\n"
    assert rows["a.f2c:4"] == (160, 800)  # five lists of ten 16-byte cells, one at a time
    assert rows["a.f2c:9"] == (64, 64)
    assert rows["all regions"] == (224, 864)
    assert [bytes_ for label, bytes_ in rows.items() if "a.f2c:7" in label] == [(160, 800)]


def test_a_trap_still_reports():
    outcome, rows = report(TRAPS, "wasm")
    assert outcome.trap
    assert rows["a.f2c:4"] == (160, 800)


@pytest.mark.parametrize("optimise", [True, False])
def test_only_what_piles_up_is_warned_of(optimise):
    program = stepwell.loads(ENDS, "a.f2c", optimise=optimise, flags={"warn-leaks": []})
    [warning] = program.after("warn-leaks").warnings
    assert warning.startswith("a.f2c:9:") and "piles up" in warning
