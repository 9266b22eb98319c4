"""The interpreter refuses code that breaks the calling convention, even if it seems to work."""

import pytest

from languages.x86.allocated import X86_ALLOCATED
from languages.x86.framed import X86_FRAMED
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import OutOfSteps, Stuck
from tests.low.running import interpreted
from tests.x86.compiling import x86_program

CALL = "(call (code f) [] _)"
ALIGNED_CALL = f"(sub q 8 %rsp) {CALL} (add q 8 %rsp)"


def status(language, body, callee="", notes=""):
    functions = f"""(function main [] [(block entry [{body}] (return %rax))] {notes})
        (function f [] [(block entry [{callee}] (return _))])"""
    return interpreted(x86_program(functions, language), language).status


def test_variables_and_callee_saved_registers_survive_a_call():
    assert status(X86_WITH_VARIABLES, f"(mov q 5 x) {CALL} (mov q x %rax)", "(mov q 6 x)") == 5
    body = f"(push q %rbx) (mov q 5 %rbx) {CALL} (mov q %rbx %rax) (pop q %rbx)"
    assert status(X86_FRAMED, body) == 5


@pytest.mark.parametrize(
    ("body", "callee", "complaint"),
    [
        (f"(mov q 1 %rcx) {ALIGNED_CALL} (lea q (at %rcx 1) %rax)", "", "%rcx, a caller-saved"),
        (f"(mov q 1 %rdi) {ALIGNED_CALL}", "(cmp q 0 %rdi)", "%rdi, a register that carries no"),
        (ALIGNED_CALL, "(mov q 1 %r12)", "callee-saved register %r12"),
        (CALL, "", "not aligned"),
        ("(push q 1)", "", "%rsp is off by -8"),
        ("(mov q 1 (at %rsp 0))", "", "return address"),
        ("(mov q (at %rsp -8) %rax)", "", "below the stack pointer"),
        ("(mov q (at _ 16) %rax)", "", "wild"),
        ("(mov q 0 %rcx) (mov q 1 %rax) (spread-sign q) (idiv q %rcx)", "", "division of 1 by 0"),
        ("(mov q 1 %rdi) (sub q 8 %rsp) (call (code f) [%rdi] _)", "", "in other places"),
    ],
)
def test_broken_code_gets_stuck(body, callee, complaint):
    with pytest.raises(Stuck, match=complaint):
        status(X86_FRAMED, body, callee)


def test_an_unset_variable_may_be_moved_but_not_used():
    assert status(X86_WITH_VARIABLES, "(mov q x y) (mov q 3 %rax)") == 3
    with pytest.raises(Stuck, match="never set"):
        status(X86_WITH_VARIABLES, "(mov q x y) (add q 1 y) (mov q y %rax)")


def test_the_upper_half_of_a_narrow_variable_is_not_zero():
    assert status(X86_WITH_VARIABLES, "(mov l 1 x) (shr q 32 x) (mov q x %rax)") != 0
    assert status(X86_WITH_VARIABLES, "(mov l 1 x) (movzl q x x) (shr q 32 x) (mov q x %rax)") == 0


def test_allocated_variables_live_in_their_homes():
    body = "(mov q 1 x) (mov q 2 y) (mov q x %rax)"
    assert status(X86_ALLOCATED, body, notes=":homes [(x %rcx) (y %rdx)]") == 1
    assert status(X86_ALLOCATED, body, notes=":homes [(x %rcx) (y %rcx)]") == 2


def test_an_endless_loop_runs_out_of_steps():
    functions = "(function main [] [(block entry [] (jump l)) (block l [] (jump l))])"
    with pytest.raises(OutOfSteps):
        interpreted(x86_program(functions, X86_FRAMED), X86_FRAMED, step_limit=100)
