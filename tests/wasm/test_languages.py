"""Each language of the back end refuses what the pass before it is there to remove."""

import pytest

from languages.wasm.branching import BRANCHING
from languages.wasm.command import COMMAND
from languages.wasm.few_locals import FEW_LOCALS
from languages.wasm.few_parameters import FEW_PARAMETERS
from languages.wasm.flat import FLAT
from languages.wasm.framed import FRAMED
from languages.wasm.placed import PLACED
from languages.wasm.selected import SELECTED
from languages.wasm.tabled import TABLED
from languages.wasm.wasm import WASM
from nanopass import Rejection, Stuck, Violation, from_text, replace, validate
from passes.wasm.call_wasi import CallWasi
from tests.low.running import interpreted, main, read, stages


def module(body, language, rest=""):
    support = "(func %flush [] _ (return)) (func %stack-overflow [] _ unreachable)"
    entry = f"(func main [] _ :locals [(x i32)] {body})"
    return from_text(f"(module main [] [{entry} {support}] {rest})", language)


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ("(local.set x (const i64 1)) (return)", r"takes \[i32\], but gets \[i64\]"),
        ("(local.set x) (return)", r"gets \[\]"),
        ("(local.set x (call main)) (return)", r"gets \[nothing\]"),
        ("(const i32 1) (local.set x) (return)", "nothing takes this value"),
        ("(local.set y (const i32 1)) (return)", "'y' is not declared"),
        ("(return) (return)", "nothing may follow"),
        ("(call main)", "ends with a jump"),
        ("(block a) (br a)", "not in scope"),
        ("(return_call f)", "no function 'f'"),
        ("(return_call_indirect [] i32 (const i32 1))", "caller's result type"),
        ("(local.set x (slot s)) (return)", "no slot 's'"),
    ],
)
def test_folded_code(body, complaint):
    with pytest.raises(Violation, match=complaint):
        validate(module(body, PLACED), PLACED)


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ("(local.set x (const i32 1)) (return)", "from the stack"),
        ("(const i32 1) (return)", "left on the stack"),
        ("(const i32 1) (block a (local.set x)) (return)", r"gets \[\]"),
        ("(const i32 1) (const i64 1) (i32.add) (local.set x) (return)", r"gets \[i32 i64\]"),
    ],
)
def test_flat_code(body, complaint):
    with pytest.raises(Violation, match=complaint):
        validate(module(body, FLAT), FLAT)


@pytest.fixture(scope="module")
def before():
    """For each language, the program that the pass into it was given."""
    body = """(store i32 (slot a) 0 (code main)) (store i32 (slot b) 0 (static d))
              (switch i32 (load i32 (slot a) 0) (case [1] []) (case [] []))"""
    program = read(main(body, slots="(a 4) (b 4)"), "(data d 4)")
    return {s.language: s.before for s in stages(program) if s.step.source is not s.language}


@pytest.mark.parametrize(
    ("language", "complaint"),
    [
        (SELECTED, "is a Module"),
        (BRANCHING, "has no BrSwitch"),
        (COMMAND, "has no CallHost"),
        (TABLED, "has no FunctionAddress"),
        (PLACED, "has no StaticData"),
        (FRAMED, "not one frame"),
        (FLAT, "from the stack"),
        (WASM, "has no Slot"),
    ],
)
def test_the_stage_before_is_refused(before, language, complaint):
    with pytest.raises(Violation, match=complaint):
        validate(before[language], language)


def test_too_many_parameters(before):
    program = before[FEW_PARAMETERS]
    params = " ".join(f"(p{n} i32)" for n in range(1001))
    wide = read(f"(function wide [{params}] _ (return _)) {main('')}").functions[0]
    with pytest.raises(Violation, match="refuse 1001 parameters"):
        validate(replace(program, functions=[*program.functions, wide]), FEW_PARAMETERS)


def test_a_dump_may_not_take_the_names_of_the_support_for_wasi(before):
    program = before[COMMAND]
    clashing = replace(program.functions[0], name="%wasi.write")
    with pytest.raises(Rejection, match="belongs to the runtime"):
        CallWasi.apply(replace(program, functions=[*program.functions, clashing]))


def test_too_many_locals():
    program = module("(return)", FEW_LOCALS)
    entry, *support = program.functions
    locals_ = [replace(entry.locals[0], name=f"v{n}") for n in range(50_001)]
    with pytest.raises(Violation, match="more locals"):
        validate(replace(program, functions=[replace(entry, locals=locals_), *support]), FEW_LOCALS)


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("(local.set x (load i32 0 (const i32 0)))", "outside memory"),
        ("(local.set x (load i32 2048 (const i32 -8)))", "outside memory"),
        ("(call_indirect [] _ (const i32 0))", "table has no function"),
        ("(local.set x (call_indirect [] i32 (const i32 1)))", "another signature"),
    ],
)
def test_the_interpreter_reports_what_an_engine_would_trap_on(body, reason):
    with pytest.raises(Stuck, match=reason):
        interpreted(module(f"{body} (return)", PLACED, ":table [%flush]"), PLACED)
