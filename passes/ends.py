"""What a front end and a back end declare in their `pipeline.py`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from nanopass import Step


@dataclass(frozen=True)
class Flag:
    """A command-line flag that passes read through `Options`, under its name without dashes."""

    spelling: str
    help: str
    value: str | None = None  # what its argument is called; None for a switch

    @property
    def name(self) -> str:
        return self.spelling.lstrip("-")


@dataclass(frozen=True)
class BackEnd:
    target: str
    word_size: int
    steps: Sequence[Step]
    emitter: str  # "module:function" that turns the last program and the options into text
    suffix: str  # of a file that holds that text
    # "module:function" that turns the last program into the bytes of an executable, for a target
    # that needs no assembler.
    executable: str | None = None


class Exit(Enum):
    """The shared language that a front end lowers to."""

    CORE = "core"
    LOW = "low"


@dataclass(frozen=True)
class FrontEnd:
    name: str  # also its file extension, and its value for `--lang`
    checking: Sequence[Step]  # what `check` runs: every step that can reject a program
    lowering: Sequence[Step]
    interpreted_after: str  # the step whose output `--target interp` runs
    exit: Exit = Exit.CORE
    flags: Sequence[Flag] = ()
    takes_many_files: bool = False
    # Targets of its own, whose steps follow `checking` in place of `lowering`.
    own_back_ends: Mapping[str, BackEnd] = field(default_factory=dict)
    # For a flag's name, "module:function" that turns the checked program into lines for `check`.
    reports: Mapping[str, str] = field(default_factory=dict)
    reported_after: str | None = None  # the step whose output they get; by default the last check
