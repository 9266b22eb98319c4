"""Inference frees memory that nobody annotated, and keeps what is still needed."""

import pytest
import wasmtime

from languages.core import forms as f
from languages.core.late_forms import OpenRegion, ResetRegion, TailCall
from nanopass import Options, find
from nanopass.pipeline import run_steps
from passes.low.pipeline import LOW_STEPS
from passes.regions.timeline import MAX_OPEN
from passes.wasm.pipeline import BACK_END
from passes.wasm.wat import emit
from stepwell.toolchain.wasm import assemble
from tests.core.running import LIST, RANGE_AND_SUM, output, read, show, stage, stages


def rounds(count, body):
    return f"""(declare i i64) (assign i (i64 {count}))
      (loop rounds (if (eq i (i64 0)) [(break rounds)] []) {body} (assign i (sub i (i64 1))))"""


def peak_pages(body, functions="", optimise=True):
    """How far WebAssembly's memory has grown by the end; it never shrinks."""
    program = read(body, functions + RANGE_AND_SUM, LIST, "(global g List)", word_size=4)
    options = Options(word_size=4, optimise=optimise)
    steps = [step for step in [*LOW_STEPS, *BACK_END.steps] if step.applies(options)]
    *_, last = run_steps(steps, stages(program, optimise)[-1].program, options)
    store = wasmtime.Store()
    store.set_wasi(wasmtime.WasiConfig())
    linker = wasmtime.Linker(store.engine)
    linker.define_wasi()
    module = wasmtime.Module(store.engine, assemble(emit(last.program, options)))
    exports = linker.instantiate(store, module).exports(store)
    try:
        exports["_start"](store)
    except wasmtime.ExitTrap as stop:
        assert stop.code == 0
    return exports["memory"].size(store)


@pytest.mark.parametrize("optimise", [True, False])
def test_a_fresh_list_on_each_pass_has_the_same_peak_at_1000_passes_as_at_100000(optimise):
    body = "(do (call sum (call range (i64 50))))"
    few, many = (peak_pages(rounds(n, body), optimise=optimise) for n in (1_000, 100_000))
    assert few == many


def test_that_measure_does_see_a_leak():
    body = "(assign (global g) (call range (i64 50))) (do (call sum (global g)))"
    assert peak_pages(rounds(100_000, body)) > peak_pages(rounds(1_000, body)) + 100


REPLACING = """(function replace [(n i64) (l List)] i64
  (let size i64 (call sum l))
  (if (eq n (i64 0)) [(return size)] [])
  (return (call replace (sub n (i64 1)) (call range (i64 50)))))"""


def test_a_list_that_each_round_replaces_is_freed():
    few, many = (f"(do (call replace (i64 {n}) (construct List nil)))" for n in (1_000, 100_000))
    assert peak_pages(few, REPLACING) == peak_pages(many, REPLACING)


def test_nothing_is_reset_while_the_caller_holds_it():
    body = "(let l List (call range (i64 3)))" + show("(call replace (i64 2) l)") * 2
    parts = body + show("(call sum l)"), REPLACING + RANGE_AND_SUM, LIST
    assert not find(stage(read(*parts), "reset-regions").program, ResetRegion)
    assert output(*parts) == "1275 1275 6"


def placed(body, functions, name="drop-regions"):
    program = read(body, functions + RANGE_AND_SUM, LIST)
    return stage(program, name, optimise=False).program.function_named


def test_a_recursive_call_gets_regions_of_its_own():
    shrink = """(function shrink [(n i64)] List
      (if (eq n (i64 0)) [(return (call range (i64 2)))] [])
      (return (call range (call sum (call shrink (sub n (i64 1)))))))"""
    function = placed("(do (call shrink (i64 2)))", shrink)["shrink"]
    [local] = find(function, OpenRegion)
    assert [list(e.regions) for e in find(function, f.Call) if e.function == "shrink"] == [
        [local.name]
    ]


def test_a_region_that_is_only_read_is_not_passed():
    functions = placed("(do (call sum (call range (i64 2))))", "", "lower-regions")
    assert [len(functions[name].params) for name in ("sum", "range")] == [1, 2]


def test_a_region_ends_before_a_tail_call():
    again = """(function again [(n i64)] i64
      (return (call again (call sum (call range n)))))"""
    function = placed("(do (call again (i64 1)))", again)["again"]
    assert find(function, OpenRegion) and isinstance(function.body[-1], TailCall)


def test_a_closure_that_only_goes_down_is_on_the_stack():
    call = "(function use [(k (fn [] i64))] i64 (return (apply k)))"
    body = "(let n i64 (i64 1)) (do (call use (lambda [] i64 (return n))))"
    main = placed(body, call, "lower-regions")["main"]
    assert [e.on_stack for e in find(main, f.Lambda)] == [True]
    assert not find(main, OpenRegion)


def test_a_returned_closure_keeps_the_list_that_it_captured():
    delay = """(function delay [(n i64)] (fn [] i64)
      (let l List (call range n)) (return (lambda [] i64 (return (call sum l)))))"""
    body = "(let k (fn [] i64) (call delay (i64 4)))" + show("(call sum (call range (i64 9)))")
    assert output(body + show("(apply k)"), delay + RANGE_AND_SUM, LIST) == "45 10"


def test_many_lists_alive_at_once_share_a_few_regions():
    count = MAX_OPEN + 10
    body = "".join(f"(let l{n} List (call range (i64 2)))" for n in range(count))
    body += "".join(show(f"(call sum l{n})") for n in range(count))
    assert len(find(placed(body, "")["main"], OpenRegion)) == MAX_OPEN
    assert output(body, RANGE_AND_SUM, LIST).split() == ["3"] * count


@pytest.mark.parametrize(
    ("returned", "on_stack"),
    [("(lambda [] i64 (return (i64 1)))", True), ("(lambda [] i64 (return (apply k)))", False)],
)
def test_a_closure_is_on_the_stack_unless_an_unknown_function_can_keep_it(returned, on_stack):
    use = f"(lambda [(k (fn [] i64))] (fn [] i64) (return {returned}))"
    body = f"""(declare use (fn [(fn [] i64)] (fn [] i64))) (assign use {use})
      (declare last (fn [] i64)) (let n i64 (i64 7))
      {rounds(2, "(assign last (apply use (lambda [] i64 (return n))))")} {show("(apply last)")}"""
    assert find(placed(body, "")["main"], f.Lambda)[-1].on_stack == on_stack
    assert output(body) == ("1" if on_stack else "7")
