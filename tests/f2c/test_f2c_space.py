"""What F2C promises about memory, read from where the compiler puts each closure."""

import pytest

import stepwell
from languages.core.late_forms import Closure
from nanopass import find

TIMES = """
proc <p> times(k: int, f: func(int, int, [p]), n: int): int [p] {
  if (k) { var once = f(n); return times<p>(dec(k), f, once); } else return n;
}
"""

TO_A_PROC = f"""{TIMES}
proc loop(n: int, total: int): int {{
  if (iszero(n)) return total;
  else {{ var next = times<n>(3, fun(k: int)[n] {{ return k + n; }}, total);
          return loop(dec(n), next); }}
}}
return loop(100, 0);
"""

TO_AN_UNKNOWN_FUNCTION = """
proc loop(run: <p> func(int, func(int, int, [p]), int, int, [p]), n: int, total: int): int {
  if (iszero(n)) return total;
  else { var next = run<n>(3, fun(k: int)[n] { return k + n; }, total);
         return loop(run, dec(n), next); }
}
return loop(times, 100, 0);
"""

IN_A_CHAIN = """
proc deep(n: int, f: func(int, int)): int {
  if (iszero(n)) return f(0);
  else { var r = deep(dec(n), fun(k: int; n, f) { return f(k + n); }); return r; }
}
return deep(20, fun(k: int) { return k; });
"""

THROUGH_A_TAIL_CALL = IN_A_CHAIN.replace("var r = deep", "return deep").replace("return r;", "")


def closures_on_the_heap(text, optimise, within=""):
    tree = stepwell.loads(text, lang="f2c", optimise=optimise).after("convert-closures").tree
    functions = [function for function in tree.functions if function.name.endswith(within)]
    assert functions
    return [each for each in find(functions, Closure) if each.region and not each.on_stack]


@pytest.mark.parametrize("optimise", [True, False])
@pytest.mark.parametrize(
    "text",
    [TO_A_PROC, TIMES + TO_AN_UNKNOWN_FUNCTION, IN_A_CHAIN],
    ids=["proc", "unknown", "chain"],
)
def test_a_downward_closure_is_not_on_the_heap(text, optimise):
    assert closures_on_the_heap(text, optimise) == []


def test_a_closure_that_outlives_its_frame_is_on_the_heap():
    assert closures_on_the_heap(THROUGH_A_TAIL_CALL, optimise=False) != []


def test_reading_a_proc_makes_no_closure():
    text = """
    proc bounce(k: func(int, int list), n: int): int list { return k(n); }
    proc count(n: int): int list { if (n) return bounce(count, dec(n)); else return cons(1, nil); }
    return count(100);
    """
    assert closures_on_the_heap(text, optimise=False, within="count") == []
