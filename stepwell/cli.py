"""Pick the command, parse its arguments, and turn every failure into a message and a status."""

import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence

from nanopass import UsageError, did_you_mean
from nanopass.errors import StepwellError
from stepwell import quick_imports
from stepwell.commands import COMMANDS, DEFAULT_COMMAND
from stepwell.commands.arguments import Parser

_CLOSED_PIPE = 141


def run_as_process(words: Sequence[str]) -> int:
    """`main`, in a process that is ours: it speaks UTF-8, and a closed pipe ends it quietly."""
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape", newline="\n")
    quick_imports.install()
    status = main(words)
    sys.stderr.flush()
    os._exit(status)  # freeing every node one by one would only take time


def main(words: Sequence[str]) -> int:
    try:
        status = _dispatch(list(words))
        sys.stdout.flush()
    except BrokenPipeError:
        return _CLOSED_PIPE
    except Exception as error:
        return _report(error, debug="--debug" in words)
    return status


def _dispatch(words: list[str]) -> int:
    name = _command_in(words)
    if name:
        words.remove(name)
    parser = parser_for(name)
    try:
        arguments = parser.parse(words)
    except SystemExit:  # after --help or --version
        return 0
    status: int = importlib.import_module(COMMANDS[name or DEFAULT_COMMAND].module).main(arguments)
    return status


def parser_for(name: str | None) -> Parser:
    """A command's parser. With no name it is the default command's, and lists the others."""
    command = COMMANDS[name or DEFAULT_COMMAND]
    listing = [f"  {other:<11}{each.summary}" for other, each in COMMANDS.items()]
    overview = "\n".join(["commands (`stepwell COMMAND --help` says more):", *listing])
    parser = Parser(
        f"stepwell {name or '[COMMAND]'}",
        command.summary if name else f"A nanopass compiler.\n\n{overview}",
    )
    importlib.import_module(command.module).add_arguments(parser)
    return parser


def _command_in(words: Sequence[str]) -> str | None:
    """The first word that is neither a flag nor a flag's value, if it names a command."""
    first = words[0] if words else ""
    if first.startswith("-"):
        first = parser_for(None).first_operand(words) or ""
    if first in COMMANDS:
        return first
    if first.isalpha() and not os.path.exists(first):
        mend = did_you_mean(first, list(COMMANDS)) or "; `stepwell --help` lists the commands"
        raise UsageError(f"'{first}' is neither a command nor a file{mend}")
    return None


def _report(error: Exception, debug: bool) -> int:
    import contextlib
    import traceback

    from stepwell.user_passes import user_traceback

    with contextlib.suppress(OSError):
        sys.stdout.flush()
    status, message = _explain(error)
    if debug:
        traceback.print_exception(error)
    elif status == StepwellError.exit_status:
        sys.stderr.write(user_traceback(error))
    print(message, file=sys.stderr)
    return status


def _explain(error: Exception) -> tuple[int, str]:
    if isinstance(error, OSError):  # such as a full disk
        where = f": '{error.filename}'" if error.filename else ""
        error = UsageError(f"{error.strerror or error}{where}")
    if isinstance(error, MemoryError):
        error = UsageError("the compiler ran out of memory")
    if isinstance(error, StepwellError):
        return error.exit_status, str(error)
    problem = f"{type(error).__name__}: {error}"
    return StepwellError.exit_status, f"error: Stepwell is at fault: {problem}; --debug shows where"
