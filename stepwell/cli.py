"""Pick the command, parse its arguments, and turn every failure into a message and a status."""

import contextlib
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
from stepwell.commands.parser import Parser
from stepwell.output import LENIENT, check_not_input, guarded_output

_INTERRUPTED, _CLOSED_PIPE = 130, 141


def run_as_process(words: Sequence[str]) -> int:
    """`main`, in a process that is ours: it speaks UTF-8, and a closed pipe ends it quietly."""
    if sys.getfilesystemencoding() != "utf-8":  # only a new start can change how names are read
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    sys.unraisablehook = _heed_ctrl_c
    _set_up_streams()
    quick_imports.install()
    os._exit(main(words))  # freeing every node one by one would only take time


def _set_up_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed by the caller
            nowhere = open(os.devnull, mode)  # noqa: SIM115
            os.set_inheritable(nowhere.fileno(), True)
            setattr(sys, name, nowhere)
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=LENIENT, newline="\n")


def _heed_ctrl_c(failure: "sys.UnraisableHookArgs") -> None:
    """Python would print a Ctrl-C that arrives inside a finaliser, and then carry on."""
    if failure.exc_type is KeyboardInterrupt:
        os._exit(_INTERRUPTED)
    sys.__unraisablehook__(failure)


def main(words: Sequence[str]) -> int:
    try:
        status = _dispatch(list(words))
        sys.stdout.flush()
        sys.stderr.flush()
    except BrokenPipeError:
        return _CLOSED_PIPE
    except Exception as error:
        return _report(error, debug="--debug" in words)
    return status


def _dispatch(words: list[str]) -> int:
    name = _take_command(words)
    parser = parser_for(name)
    try:
        arguments = parser.parse(words)
    except SystemExit:  # after --help or --version
        return 0
    command = importlib.import_module(COMMANDS[name or DEFAULT_COMMAND].module)
    output = getattr(arguments, "output", None)
    if "-" in getattr(arguments, "files", []):
        check_not_input(output, "/dev/stdin")
    with guarded_output(output):
        status: int = command.main(arguments)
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


def _take_command(words: list[str]) -> str | None:
    """Remove the first word that is neither a flag nor a flag's value, if it names a command."""
    starts_with_flag = not words or words[0].startswith("-")
    index = parser_for(None).first_operand(words) if starts_with_flag else 0
    if index is None:
        return None
    first = words[index]
    if first in COMMANDS:
        return words.pop(index)
    if first.isalpha() and not os.path.exists(first):
        mend = did_you_mean(first, list(COMMANDS)) or "; `stepwell --help` lists the commands"
        raise UsageError(f"'{first}' is neither a command nor a file{mend}")
    return None


def _report(error: Exception, debug: bool) -> int:
    import traceback

    from stepwell.user_passes import user_traceback

    with contextlib.suppress(OSError):
        sys.stdout.flush()
    status, message = _explain(error)
    with contextlib.suppress(OSError):  # the status still tells, if standard error is full
        if debug:
            traceback.print_exception(error)
        elif status == StepwellError.exit_status:
            sys.stderr.write(user_traceback(error))
        print(message, file=sys.stderr, flush=True)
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
