"""Each language's validator rejects what the language rules out."""

import pytest

from languages.x86.allocated import X86_ALLOCATED
from languages.x86.assigned import X86_ASSIGNED
from languages.x86.flow.flow import FLOW
from languages.x86.flow.machine_flow import MACHINE_FLOW
from languages.x86.framed import X86_FRAMED
from languages.x86.patched import X86_PATCHED
from languages.x86.plain_calls import X86_PLAIN_CALLS
from languages.x86.with_conflicts import X86_WITH_CONFLICTS
from languages.x86.with_liveness import X86_WITH_LIVENESS
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Rejection, Violation, from_text, validate
from passes.x86.allocation.patch_instructions import PatchInstructions
from tests.low import running
from tests.x86.compiling import stages, x86_program

DONE = "(block done [] (return (i32 0)))"


@pytest.mark.parametrize(
    ("language", "blocks", "complaint"),
    [
        (FLOW, "(block a [] (jump nowhere))", "no block"),
        (FLOW, "(block a [] (jump a))", "entry block"),
        (FLOW, f"{DONE} {DONE}", "distinct labels"),
        (FLOW, f"(block a [] (branch (i64 1) done done)) {DONE}", "expected i32"),
        (FLOW, f"(block a [] (switch i32 (i32 0) done (1 done) (1 done))) {DONE}", "twice"),
        (MACHINE_FLOW, f"(block a [] (table (i32 0) done)) {DONE}", "expected i64"),
        (MACHINE_FLOW, "(block a [(choose x (i32 1) x x)] unreachable)", "only integers"),
    ],
)
def test_flow_graphs(language, blocks, complaint):
    text = f"""(program main [] [(function main [] i32 {blocks} :locals [(x f64)])
        (function %stack-overflow [] _ (block a [] unreachable))])"""
    with pytest.raises(Violation, match=complaint):
        validate(from_text(text, language), language)


@pytest.mark.parametrize(
    ("language", "body", "complaint"),
    [
        (X86_WITH_VARIABLES, "(mov q (at x 0) (at y 0))", "at most one operand"),
        (X86_WITH_VARIABLES, "(add q 4294967296 x)", "32 bits"),
        (X86_WITH_VARIABLES, "(add q x 1)", "a register or memory"),
        (X86_WITH_VARIABLES, "(add sd x y)", "a float"),
        (X86_WITH_VARIABLES, "(add b 1 x)", "there is no 'add'"),
        (X86_WITH_VARIABLES, "(shl q x y)", "%rcx"),
        (X86_WITH_VARIABLES, "(lea q (at x 0 :index y :scale 3) z)", "scale"),
        (X86_WITH_VARIABLES, "(cmp q x y) (add q 1 x) (set l z :when e)", "flags"),
        (X86_WITH_VARIABLES, "(mov q 1 %r11)", "later passes"),
        (X86_WITH_VARIABLES, "(push q x)", "push or pop"),
        (X86_WITH_VARIABLES, "(call (code missing) [] _)", "'missing' is not declared"),
        (X86_WITH_VARIABLES, "(lea q (at (slot s) 0) x)", "'s' is not declared"),
        (X86_ASSIGNED, "(rare-call (code main) [%xmm0] _)", "an integer"),
        (X86_PLAIN_CALLS, "(call (code main) [] _ :stack-bytes 8)", "multiple of 16"),
        (X86_PATCHED, "(add q (spill 0) (spill 1))", "at most one operand"),
        (X86_PATCHED, "(mov q (at (spill 0) 0) %rax)", "made of registers"),
        (X86_FRAMED, "(imul q %rax (at %rsp 0))", "a register"),
    ],
)
def test_instructions(language, body, complaint):
    with pytest.raises(Violation, match=complaint):
        x86_program(f"(function main [] [(block a [{body}] unreachable)])", language)


@pytest.mark.parametrize(
    ("earlier", "later", "body"),
    [
        (X86_WITH_VARIABLES, X86_ASSIGNED, "(mov q 1 x)"),
        (X86_ASSIGNED, X86_PLAIN_CALLS, "(rare-call (code main) [] _)"),
        (X86_PATCHED, X86_FRAMED, "(mov q 1 (spill 0))"),
    ],
)
def test_forms_that_are_gone(earlier, later, body):
    program = x86_program(f"(function main [] [(block a [{body}] unreachable)])", earlier)
    with pytest.raises(Violation, match="has no"):
        validate(program, later)


def test_a_frameless_block_may_not_need_the_frame():
    function = "(function main [] [(block a [(mov q 1 %rbx)] unreachable :frameless)])"
    with pytest.raises(Violation, match="needs the frame"):
        x86_program(function, X86_PATCHED)


def adding(language, live="x y", notes=""):
    first = (
        f"(block a [(mov q 1 x) (call (code main) [] _) (mov q 2 y)] (jump b) :live-out ({live}))"
    )
    second = "(block b [(add q x y) (mov q y %rax)] (return %rax) :live-out ())"
    return x86_program(f"(function main [] [{first} {second}] {notes})", language)


@pytest.mark.parametrize(("live", "complaint"), [("x", "needs y"), ("x y z", "no successor")])
def test_liveness_must_be_exact(live, complaint):
    adding(X86_WITH_LIVENESS)
    with pytest.raises(Violation, match=complaint):
        adding(X86_WITH_LIVENESS, live)


DESTROYED = "%rax %rcx %rdx %rsi %rdi %r8 %r9 %r10"
CONFLICTS = f":conflicts [(x y {DESTROYED}) (y x)]"


@pytest.mark.parametrize(
    ("conflicts", "complaint"),
    [
        (f"(x {DESTROYED}) (y)", "is live where y is set"),
        ("(x y) (y x)", "x is live where %r"),
        (f"(x {DESTROYED}) (y x)", "x must list y"),
        (f"(x {DESTROYED})", "lacks y"),
    ],
)
def test_the_interference_graph_must_be_complete(conflicts, complaint):
    adding(X86_WITH_CONFLICTS, notes=CONFLICTS)
    with pytest.raises(Violation, match=complaint):
        adding(X86_WITH_CONFLICTS, notes=f":conflicts [{conflicts}]")


@pytest.mark.parametrize(
    ("homes", "complaint"),
    [
        ("(x %rbx) (y %rbx)", "x conflicts with y"),
        ("(x (spill 0)) (y (spill 0))", "x conflicts with y"),
        ("(x %rcx) (y %rax)", "x conflicts with %rcx"),
        ("(x %rbx)", "y has no home"),
        ("(x %rbx) (y %r11)", "reserved"),
        ("(x %rbx) (y %xmm0)", "wrong kind"),
        ("(x (spill 0)) (y %rax) ((var f :floating) (spill 0))", "an integer and a float"),
    ],
)
def test_homes_must_respect_the_graph(homes, complaint):
    adding(X86_ALLOCATED, notes=f"{CONFLICTS} :homes [(x %rbx) (y %rax)]")
    with pytest.raises(Violation, match=complaint):
        adding(X86_ALLOCATED, notes=f"{CONFLICTS} :homes [{homes}]")


def test_a_dump_that_takes_the_scratch_register_is_refused():
    function = "(function main [] [(block a [(add sd %xmm15 (spill 0))] unreachable)])"
    with pytest.raises(Rejection, match="%xmm15 must be free"):
        PatchInstructions.apply(x86_program(function, X86_PLAIN_CALLS))


def test_a_dump_with_narrow_words_is_refused():
    with pytest.raises(Rejection, match="32-bit words"):
        stages(running.read(running.main(""), word="i32"))
