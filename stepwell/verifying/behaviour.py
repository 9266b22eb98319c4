"""What one run of a program did, however it ended."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from io import BytesIO
from typing import BinaryIO

from nanopass import Language, Machine, Node, Options, OutOfSteps, Span, Stuck, Trap, UsageError
from stepwell.outcome import TimedOut
from stepwell.program import Program
from stepwell.verifying.time_limit import OutOfTime, within

STACK_OVERFLOW = "stack overflow"
EXECUTABLE = "executable"  # the runner that is no interpreter


class Ending(Enum):
    EXIT = "exit"
    TRAP = "trap"
    EXHAUSTED = "exhausted"  # the trap for want of stack or memory, whose limits vary by stage
    STUCK = "stuck"  # it did what no correct compiler emits
    OUT_OF_STEPS = "out of steps"
    OUT_OF_TIME = "out of time"


@dataclass(frozen=True)
class Behaviour:
    ending: Ending
    status: int = 0  # of an exit
    reason: str = ""  # of a trap, or of getting stuck
    stdout: bytes = b""
    stderr: bytes = b""  # without a trap's message
    steps: int = 0
    seconds: float = 0.0
    runner: str = EXECUTABLE  # or the interpreter's name
    span: Span | None = None  # where it got stuck

    @property
    def is_complete(self) -> bool:
        """Whether the program itself ended the run."""
        return self.ending in (Ending.EXIT, Ending.TRAP)

    @property
    def how_it_ends(self) -> str:
        match self.ending:
            case Ending.EXIT:
                return f"exits with status {self.status}"
            case Ending.TRAP | Ending.EXHAUSTED:
                return f"traps: {self.reason}"
            case Ending.STUCK:
                return f"goes wrong: {self.reason}"
            case Ending.OUT_OF_STEPS:
                return f"is still running after {self.steps - 1:,} steps"
        return f"is still running after {self.seconds:.1f} seconds"


def observe(
    tree: Node,
    language: Language,
    options: Options,
    stdin: bytes | BinaryIO = b"",
    *,
    step_limit: int | None = None,
    seconds: float | None = None,
) -> Behaviour:
    """Interpret a valid program. A miscompiled one raises nothing: its ending tells."""
    interpreter = language.load_interpreter()
    if interpreter is None:
        raise UsageError(f"the language '{language.name}' has no interpreter")
    stdout, stderr = BytesIO(), BytesIO()
    stream = BytesIO(stdin) if isinstance(stdin, bytes) else stdin
    machine = Machine(options, stream, stdout, stderr)
    if step_limit is not None:
        machine.step_limit = step_limit
    started = time.process_time()
    ending, status, reason, span = _end_of(lambda: interpreter(tree, machine), seconds)
    spent = time.process_time() - started
    written = stdout.getvalue(), stderr.getvalue()
    runner = str(language.interpreter)
    return Behaviour(ending, status, reason, *written, machine.steps, spent, runner, span)


def observe_stage(
    stage: Program,
    stdin: bytes | BinaryIO,
    *,
    step_limit: int | None = None,
    seconds: float | None = None,
) -> Behaviour:
    tree, language, options = stage.tree, stage.language, stage.pipeline.options
    return observe(tree, language, options, stdin, step_limit=step_limit, seconds=seconds)


def _end_of(run: Callable[[], int], seconds: float | None) -> tuple[Ending, int, str, Span | None]:
    try:
        return Ending.EXIT, within(seconds, run) & 0xFF, "", None
    except Trap as trap:
        return _kind_of_trap(trap.reason), 0, trap.reason, None
    except MemoryError:
        return Ending.EXHAUSTED, 0, "out of memory", None
    except OutOfSteps:
        return Ending.OUT_OF_STEPS, 0, "", None
    except OutOfTime:
        return Ending.OUT_OF_TIME, 0, "", None
    except Stuck as stuck:
        return Ending.STUCK, 0, stuck.reason, stuck.span
    except UsageError:
        raise
    except Exception as crash:  # interpreters count on rules that a validator may not check
        reason = f"its interpreter fails with {type(crash).__name__}: {crash}"
        return Ending.STUCK, 0, reason, None


def observe_executable(program: Program, stdin: bytes, seconds: float) -> Behaviour:
    """Build and run a program. A `UsageError` says that this machine cannot."""
    from stepwell.toolchain import execute
    from stepwell.toolchain.tools import ToolFault

    try:
        binary = program.build()
        started = time.perf_counter()
        outcome = execute(binary, program.target, stdin, seconds)
    except TimedOut:
        return Behaviour(Ending.OUT_OF_TIME, seconds=seconds)
    except Stuck as stuck:
        return Behaviour(Ending.STUCK, reason=stuck.reason)
    except ToolFault as refusal:
        return Behaviour(Ending.STUCK, reason="{} refuses it: {}".format(*refusal.args))
    spent = time.perf_counter() - started
    status, stdout, stderr = outcome
    if (reason := outcome.trap) is None:
        return Behaviour(Ending.EXIT, status, "", stdout, stderr, seconds=spent)
    stderr = stderr.rpartition(b"trap: ")[0]
    return Behaviour(_kind_of_trap(reason), 0, reason, stdout, stderr, seconds=spent)


def _kind_of_trap(reason: str) -> Ending:
    return Ending.EXHAUSTED if reason in (STACK_OVERFLOW, "out of memory") else Ending.TRAP
