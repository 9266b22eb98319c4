"""The arguments that say which program to load and how."""

from argparse import Namespace
from collections.abc import Callable

from nanopass import UsageError
from nanopass.pipeline import Stage
from passes.ends import Flag
from passes.pipelines import FRONT_ENDS, front_ends
from stepwell.commands.parser import Parser
from stepwell.loading import SHARED_FLAGS, load
from stepwell.program import Program

_FLAG = "flag:"  # starts the attribute that holds a flag meant for the passes


def add_program_arguments(parser: Parser, files: str = "+") -> None:
    """Add all that `load_program` reads."""
    parser.add_argument(
        "files", nargs=files, metavar="FILE", help="source files or a dump; - is standard input"
    )
    parser.add_argument("--lang", help=f"{', '.join(FRONT_ENDS)} (default: FILE's extension)")
    parser.add_argument("--target", help="wasm (default), x86-64, i386 (for Mu) or interp")
    parser.add_argument(
        "-O", dest="level", choices=["0", "1"], default="1", help="-O0 leaves out optimisations"
    )
    parser.add_argument("--no-validate", action="store_true", help="trust each pass's output")
    parser.add_argument(
        "--replace-pass",
        action="append",
        default=[],
        metavar="NAME=FILE.py",
        help="run your own pass in place of NAME",
    )
    for flag in SHARED_FLAGS:
        _add_flag(parser.add_argument, flag, flag.help)
    group = parser.add_argument_group("flags of one source language")
    for flag, lang in _language_flags().values():
        _add_flag(group.add_argument, flag, f"{lang}: {flag.help}")


def _language_flags() -> dict[str, tuple[Flag, str]]:
    found: dict[str, tuple[Flag, str]] = {}
    for front_end in front_ends():
        for flag in front_end.flags:
            found.setdefault(flag.name, (flag, front_end.name))
    return found


def _add_flag(add: Callable[..., object], flag: Flag, help: str) -> None:
    dest, help = _FLAG + flag.name, help.replace("%", "%%")
    if flag.value:
        add(flag.spelling, dest=dest, action="append", metavar=flag.value, help=help)
    else:
        add(flag.spelling, dest=dest, action="store_const", const=[], help=help)


def flags_in(arguments: Namespace) -> dict[str, list[str]]:
    """The given flags that are meant for the passes."""
    return {
        name.removeprefix(_FLAG): values
        for name, values in vars(arguments).items()
        if name.startswith(_FLAG) and values is not None
    }


def load_program(arguments: Namespace, on_stage: Callable[[Stage], None] | None = None) -> Program:
    return load(
        *arguments.files,
        lang=arguments.lang,
        target=arguments.target,
        optimise=arguments.level != "0",
        flags=flags_in(arguments),
        replace_passes=dict(map(_replacement, arguments.replace_pass)),
        validate=not arguments.no_validate,
        on_stage=on_stage,
    )


def _replacement(word: str) -> tuple[str, str]:
    name, _, path = word.partition("=")
    if not name or not path:
        raise UsageError(f"--replace-pass takes NAME=FILE.py, as in anf=my_anf.py, not '{word}'")
    return name, path
