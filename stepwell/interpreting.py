"""Run a stage in its language's interpreter, and end as a compiled program would."""

import sys
from io import BytesIO

from nanopass import Language, Machine, Node, Options, Trap
from nanopass.limits import deeply
from stepwell.outcome import Outcome


def interpret(
    tree: Node, language: Language, options: Options, stdin: bytes | None, step_limit: int | None
) -> Outcome:
    limit = sys.maxsize if step_limit is None else step_limit
    if stdin is None:
        streams = sys.stdin.buffer, sys.stdout.buffer, sys.stderr.buffer
        return Outcome(_run(tree, language, Machine(options, *streams, limit)))
    stdout, stderr = BytesIO(), BytesIO()
    status = _run(tree, language, Machine(options, BytesIO(stdin), stdout, stderr, limit))
    return Outcome(status, stdout.getvalue(), stderr.getvalue())


def _run(tree: Node, language: Language, machine: Machine) -> int:
    interpreter = language.load_interpreter()
    assert interpreter is not None
    try:
        return deeply(interpreter)(tree, machine) & 0xFF
    except Trap as trap:
        message = str(trap)
    except MemoryError:
        message = str(Trap("out of memory"))
    finally:
        machine.stdout.flush()
    machine.stderr.write(f"{message}\n".encode())
    machine.stderr.flush()
    return Trap.exit_status
