"""The languages between F2C and Core: their validators and their machines."""

import pytest

import stepwell
from languages.f2c.interpreter import stack_machine
from languages.f2c.stages.kernel import KERNEL
from languages.f2c.stages.region_calculus import REGION_CALCULUS
from languages.source import files_of
from nanopass import Machine, Options, Source, Stuck, Trap, Violation, from_text, to_text, validate
from nanopass.pipeline import run_steps
from passes.f2c.pipeline import FRONT_END

STEPS = [*FRONT_END.checking, *FRONT_END.lowering]

EVERYTHING = """
var base = 1;
proc <p> twice(f: func(int, int, [p]), n: int): int [p] { var t = f(n); return f(t); }
proc add(n: int): int [base] { return inc(n) + base; }
proc both(n: int; base): int { var r = twice<n>(fun(k: int)[n] { return k + n; }, base); return r; }
twice<base>(add, 0);
both(20);
"""


def stage_after(name, text):
    for stage in run_steps(STEPS, files_of([Source("test.f2c", text)]), Options()):
        if stage.step.name == name:
            return stage
    raise AssertionError(name)


def test_every_stage_that_runs_gives_the_same_result():
    results = {}
    for stage in run_steps(STEPS, files_of([Source("test.f2c", EVERYTHING)]), Options()):
        if run := stage.language.load_interpreter():
            machine = Machine()
            run(stage.program, machine)
            results[stage.step.name] = machine.stdout.getvalue()
    assert {"copy-procs", "translate-to-regions", "erase-regions", "lower-to-core"} <= set(results)
    assert set(results.values()) == {b"41\n"}


UNSAFE = "var x = 1; var f = fun()[x] { return x; };"

# For each pass, a program that the validator of its output refuses if the pass is left out.
NEEDED_BY = {
    "expand-procs": EVERYTHING,
    "expand-copy-lists": EVERYTHING,
    "check-scopes": "return x;",
    "rename-variables": EVERYTHING,
    "resolve-operators": EVERYTHING,
    "separate-calls": EVERYTHING,
    "name-results": EVERYTHING,
    "check-returns": "var x = 1;",
    "check-sorts": "return <p> fun() { return p; };",
    "copy-procs": EVERYTHING,
    "infer-types": EVERYTHING,
    "check-upward-funargs": f"{UNSAFE} return f;",
    "check-types": "return 1 + nil;",
    "check-effects": "var x = 1; return fun() { return x; };",
    "check-tail-calls": f"{UNSAFE} return f();",
    "translate-to-regions": EVERYTHING,
    "erase-effects": EVERYTHING,
    "erase-regions": EVERYTHING,
    "name-functions": EVERYTHING,
    "hoist-functions": EVERYTHING,
}


@pytest.mark.parametrize("name", NEEDED_BY)
def test_a_validator_notices_when_its_pass_does_nothing(name):
    position = [step.name for step in STEPS].index(name)
    before = stage_after(STEPS[position - 1].name, NEEDED_BY[name])
    with pytest.raises(Violation):
        validate(before.program, STEPS[position].target)


EDITS = [
    ("parse", "(return (apply f t))", "(tail (call f t))", None),
    ("infer-types", "(call f t)", "(call n t)", "has-types"),
    ("infer-types", "(call f t)", "(call f r)", "only-results-escape"),
    ("translate-to-regions", "(get t)", "t", "stored-in-regions"),
    ("translate-to-regions", "(get n.3)) ρt)", "(get n.3)) ρr)", "in-scope"),
    ("translate-to-regions", "(+ (inc (get n.4)) (get base))", "(get twice)", "types-agree"),
    ("promote-globals", "(var t int", "(global t", "globals-at-top-level"),
    ("hoist-functions", "(call twice add 0)", "(call twice both 0)", "hoisted-only-called"),
    ("hoist-functions", "(call f t)", "(call f r)", "in-scope-or-global"),
]


def test_every_language_is_tried():
    names = {*NEEDED_BY, *(name for name, *_ in EDITS)}
    assert {s.target for s in STEPS if s.name in names} == {s.target for s in STEPS[:-1]}


@pytest.mark.parametrize(("name", "old", "new", "rule"), EDITS)
def test_an_edited_program_is_refused(name, old, new, rule):
    stage = stage_after(name, EVERYTHING)
    text = to_text(stage.program, stage.language)
    assert old in text
    with pytest.raises((Violation, stepwell.Rejection)) as raised:
        edited = from_text(Source("edited", text.replace(old, new, 1)), stage.language)
        validate(edited, stage.language)
    assert getattr(raised.value, "rule", None) == rule


def region_program(effect, ending):
    text = f"""
    (program int (block
      [(letregion a) (store x int 1 a) (letregion b)
       (store f (func [] int :effect [{effect}])
         (fun [] int [{effect}] (block [] (return (get x)))) b)]
      {ending}))"""
    return from_text(Source("regions", text), REGION_CALCULUS)


def test_the_region_checker_accepts_a_read_of_a_live_region():
    validate(region_program("a", "(return (get x))"), REGION_CALCULUS)


@pytest.mark.parametrize("effect", ["a", ""])
def test_the_region_checker_and_its_machine_both_catch_an_early_free(effect):
    program = region_program(effect, "(tail (call (get f)))")
    with pytest.raises(Violation) as raised:
        validate(program, REGION_CALCULUS)
    assert raised.value.rule == "regions-are-live"
    with pytest.raises(Stuck, match="'x' is read after"):
        REGION_CALCULUS.load_interpreter()(program, Machine())


def test_no_result_may_mention_a_region_that_its_function_frees():
    text = """(program (func [] int :effect [a])
      (block [(letregion a)] (return (fun [] int [a] (block [] (return 1))))))"""
    with pytest.raises(Violation, match="'a' is not in scope"):
        validate(from_text(Source("regions", text), REGION_CALCULUS), REGION_CALCULUS)


def test_the_stack_machine_stops_at_an_upward_funarg():
    text = "var f = fun(n: int) { return fun() { return n; }; }; var g = f(1); g();"
    with pytest.raises(Stuck, match="'n' is read after its frame was popped"):
        KERNEL.load_interpreter()(stage_after("copy-procs", text).program, Machine())


def test_tail_calls_leave_the_stack_as_it_was():
    text = (
        "proc f(n: int): int { var m = n - 1; if (n) return f(m); else return 7; } return f(999);"
    )
    machine = Machine()
    running = stack_machine.StackMachine(stage_after("check-tail-calls", text).program, machine)
    assert running.result() == 7
    assert (machine.steps, len(running.stack), len(running.control)) == (1000, 2, 0)


def test_endless_recursion_is_a_trap(monkeypatch):
    monkeypatch.setattr(stack_machine, "MAX_CALL_DEPTH", 100)
    text = "proc f(): int { var r = f(); return r; } return f();"
    with pytest.raises(Trap, match="stack overflow"):
        stack_machine.run(stage_after("check-tail-calls", text).program, Machine())
