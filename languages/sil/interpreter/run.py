"""Run a program of any stage: print its value or, with `--interactive`, hold its dialogue."""

from languages.sil.forms import Program
from languages.sil.interpreter.internal import InternalInterpreter
from languages.sil.interpreter.lowered import LoweredInterpreter
from languages.sil.interpreter.surface import SurfaceInterpreter
from languages.sil.interpreter.values import ZERO, Code, Value, as_text, halves, show
from languages.sil.lowered.forms import ENV
from languages.sil.traps import BAD_INPUT, END_OF_INPUT, REPLY_IS_CODE
from nanopass import Machine, Trap
from nanopass.limits import deeply


@deeply
def run_surface(program: Program, machine: Machine) -> int:
    return _run(SurfaceInterpreter(program, machine))


@deeply
def run_internal(program: Program, machine: Machine) -> int:
    return _run(InternalInterpreter(program, machine))


@deeply
def run_lowered(program: Program, machine: Machine) -> int:
    return _run(LoweredInterpreter(program, machine))


def _run(interpreter: InternalInterpreter) -> int:
    machine = interpreter.machine
    value = interpreter.finish(interpreter.evaluate(interpreter.main, {ENV: ZERO}))
    is_interactive = machine.options.has("interactive")
    _write_line(machine, _converse(interpreter, value) if is_interactive else show(value))
    return 0


def _converse(interpreter: InternalInterpreter, function: Value) -> str:
    """Pass the function each line and its last state, until it ends. Returns the last word."""
    code, environment = halves(function)
    argument = ZERO
    while reply := interpreter.finish(interpreter.run(code, (argument, environment))):
        if isinstance(reply, Code):
            raise Trap(REPLY_IS_CODE)
        text, state = halves(reply)
        _write_line(interpreter.machine, as_text(text))
        if not state:
            return "done"
        argument = (interpreter.naturals.text(_read_line(interpreter.machine)), state)
    return "aborted"


def _write_line(machine: Machine, text: str) -> None:
    machine.stdout.write(f"{text}\n".encode())


def _read_line(machine: Machine) -> str:
    machine.stdout.flush()
    line = machine.stdin.readline()
    if not line:
        raise Trap(END_OF_INPUT)
    try:
        return line.removesuffix(b"\n").decode()
    except UnicodeDecodeError:
        raise Trap(BAD_INPUT) from None
