"""Load a pass that a user wrote, and show its failures in the user's own lines only."""

import os
import sys
import traceback
from types import ModuleType

from nanopass import DefinitionError, Pass
from nanopass.errors import StepwellError
from nanopass.files import read_source
from nanopass.pipeline import pass_in

_PREFIX = "stepwell_user_pass_"


def load_pass(path: str | os.PathLike[str]) -> type[Pass]:
    """Run a Python file, and return the one pass that it defines."""
    source = read_source(os.fspath(path))
    module = ModuleType(f"{_PREFIX}{len(sys.modules)}")
    module.__file__ = source.name
    sys.modules[module.__name__] = module
    try:
        exec(compile(source.text, source.name, "exec", dont_inherit=True), vars(module))
    except StepwellError:
        raise
    except Exception as error:
        problem = "".join(traceback.format_exception_only(error)).rstrip()
        raise DefinitionError(f"'{source.name}' does not load:\n{problem}") from error
    return pass_in(module)


def user_traceback(error: BaseException) -> str:
    """The frames in users' passes that led to `error`; empty if there are none."""
    frames = [
        (frame, line)
        for frame, line in traceback.walk_tb((error.__cause__ or error).__traceback__)
        if frame.f_globals.get("__name__", "").startswith(_PREFIX)
    ]
    lines = traceback.StackSummary.extract(iter(frames[-20:])).format()
    return "".join(["Traceback (most recent call last):\n", *lines]) if lines else ""
