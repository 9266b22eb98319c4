"""With `-g`, a trap on WebAssembly names the functions that were running."""

import stepwell

PROGRAM = """
proc rest(l: int list): int list { var r = tail(l); return r; }
proc down(n: int): int list {
  if (iszero(n)) { var r = rest(%s); return r; } else { var r = down(n - 1); return r; }
}
return down(%d);
"""


def run(argument, depth, **flags):
    text = PROGRAM % (argument, depth)
    return stepwell.loads(text, lang="f2c", optimise=False, flags=flags).run()


def test_a_trap_is_followed_by_its_calls():
    outcome = run("nil", 2, g=[])
    assert (outcome.status, outcome.trap) == (101, "tail of an empty list")
    calls = outcome.stderr.decode().splitlines()[1:]
    assert calls == ["  in rest", "  in down (3 calls)", "  in show-result"]
    assert run("nil", 2).stderr == b"trap: tail of an empty list\n"


def test_a_trace_says_that_it_is_cut_short():
    outcome = run("nil", 10**9, g=[])
    assert outcome.trap == "stack overflow"
    assert b"  in down (" in outcome.stderr and outcome.stderr.endswith(b"  ...\n")


def test_a_program_that_ends_well_is_as_before():
    assert run("cons(1, nil)", 2, g=[]) == run("cons(1, nil)", 2)
