"""Run a program, keeping its call stack in a list."""

from languages.core.forms import UNCAUGHT_EXCEPTION, Program
from languages.core.interpreter.control import Control, Jump, Request, Running, Thrown
from languages.core.interpreter.operations import Exit
from languages.core.interpreter.values import FOREVER, Procedure, Value, expect
from languages.core.renaming import with_unique_names
from nanopass import Machine, Stuck, Trap, replace
from nanopass.limits import deeply

MAX_CALL_DEPTH = 250_000


@deeply
def run(program: Program, machine: Machine) -> int:
    # With no shadowing, a call needs just one table of variables.
    program = replace(program, functions=map(with_unique_names, program.functions))
    control = Control(program, machine)
    for function in program.functions:
        control.note_types(function)
    try:
        entry = Request(Procedure(program.function_named[program.entry], FOREVER), [])
        return expect(call(control, entry), int) & 0xFF
    except Exit as stop:
        return stop.status & 0xFF
    except Thrown:
        raise Trap(UNCAUGHT_EXCEPTION) from None


def call(control: Control, entry: Request) -> Value:
    """Make one call, and all that it leads to."""
    stack: list[Running[Jump]] = [control.invoke(entry)]
    result: Value = None
    thrown: Thrown | Stuck | None = None
    while stack:
        request: Request | None = None
        try:
            request = stack[-1].throw(thrown) if thrown else stack[-1].send(result)
            thrown = None
        except StopIteration as finished:
            stack.pop()
            request, result, thrown = finished.value.tail_call, finished.value.value, None
        except Thrown as unwinding:
            stack.pop()
            thrown = unwinding.with_traceback(None)
        except Stuck as stuck:
            if stuck.span:
                raise
            stack.pop()
            thrown = stuck.with_traceback(None)  # for a caller to give it a position
        if request:
            control.machine.step()
            if len(stack) == MAX_CALL_DEPTH:
                raise Trap("stack overflow")
            stack.append(control.invoke(request))
            result = None
    if thrown:
        raise thrown
    return result
