"""The world that an interpreted program runs in, and the ways in which it can stop."""

import sys
from dataclasses import dataclass, field
from io import BytesIO
from typing import BinaryIO

from nanopass.errors import StepwellError, diagnostic
from nanopass.options import Options
from nanopass.source import Span


class Trap(StepwellError):
    """The program did something that its language defines to end it, such as dividing by zero."""

    exit_status = 101

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return f"trap: {self.reason}"


class Stuck(StepwellError):
    """The program did what no correct compiler emits, such as reading a freed region."""

    def __init__(self, reason: str, span: Span | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.span = span

    def __str__(self) -> str:
        return diagnostic("error", f"the compiled program went wrong: {self.reason}", self.span)


class OutOfSteps(StepwellError):
    """The program ran past the machine's step limit."""

    def __str__(self) -> str:
        return "error: the program did not end within the step limit"


@dataclass
class Machine:
    """An interpreter is a function `(program, machine) -> exit status`."""

    options: Options = field(default_factory=Options)
    stdin: BinaryIO = field(default_factory=BytesIO)
    stdout: BinaryIO = field(default_factory=BytesIO)
    stderr: BinaryIO = field(default_factory=BytesIO)
    step_limit: int = sys.maxsize
    steps: int = 0

    def step(self) -> None:
        """Count a call or a pass through a loop; counts then compare across stages."""
        self.steps += 1
        if self.steps > self.step_limit:
            raise OutOfSteps
