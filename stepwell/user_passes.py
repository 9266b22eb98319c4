"""Load a pass that a user wrote, and show its failures in the user's own lines only."""

import linecache
import os
import re
import sys
import traceback
from types import ModuleType

from nanopass import DefinitionError, Pass
from nanopass.errors import StepwellError
from nanopass.files import read_source
from nanopass.pasting import as_pasted
from nanopass.pipeline import pass_in

_PREFIX = "stepwell_user_pass_"


def load_pass(path: str | os.PathLike[str]) -> type[Pass]:
    """Run a Python file, and return the one pass that it defines."""
    source = read_source(os.fspath(path))
    if not source.text.strip():
        raise DefinitionError(f"'{source.name}' is empty, and must define one pass")
    module = ModuleType(f"{_PREFIX}{len(sys.modules)}")
    module.__file__ = source.name
    sys.modules[module.__name__] = module
    # Tracebacks quote the text as we decoded it, since Python itself cannot read UTF-16.
    lines = [f"{line}\n" for line in source.text.split("\n")]
    linecache.cache[source.name] = (len(source.text), None, lines, source.name)
    try:
        exec(compile(source.text, source.name, "exec", dont_inherit=True), vars(module))
    except StepwellError:
        raise
    except (Exception, SystemExit) as error:
        raise DefinitionError(f"'{source.name}' does not load:\n{_problem(error)}") from error
    return pass_in(module)


def _problem(error: BaseException) -> str:
    problem = "".join(traceback.format_exception_only(error)).rstrip()
    # Python names a stray character by its code point alone.
    stray = isinstance(error, SyntaxError) and re.search(r"U\+([0-9A-F]{4})\b", error.msg)
    if stray and (description := as_pasted(chr(int(stray[1], 16)))):
        return f"{problem}\nnote: this is {description}"
    return problem


def user_traceback(error: BaseException) -> str:
    """The frames in users' passes that led to `error`; empty if there are none."""
    frames = [
        (frame, line)
        for frame, line in traceback.walk_tb((error.__cause__ or error).__traceback__)
        if frame.f_globals.get("__name__", "").startswith(_PREFIX)
    ]
    lines = traceback.StackSummary.extract(iter(frames[-20:])).format()
    return "".join(["Traceback (most recent call last):\n", *lines]) if lines else ""
