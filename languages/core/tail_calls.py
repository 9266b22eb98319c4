"""ANF in which tail calls are statements of their own."""

from languages.core import forms as f
from languages.core.anf import ANF
from languages.core.flow import bodies_of
from languages.core.late_forms import TailCall
from nanopass import Violation, find, invariant


@invariant
def tail_calls_leave_nothing(program: f.Program) -> None:
    """No tail call stands in a `try` body or a written region, which must outlast the call."""
    for guard in find(program, f.Try, f.Region):
        assert isinstance(guard, f.Stmt)
        for call in find(bodies_of(guard)[0], TailCall, skip=f.Lambda):
            raise Violation("a handler or region is still needed after this call", call)


WITH_TAIL_CALLS = ANF.extend(
    "with-tail-calls",
    "Tail calls are explicit, and `return` takes an atom.",
    add=[TailCall],
    narrow={(f.Return, "value"): f.Atom},
    require=[tail_calls_leave_nothing],
)
