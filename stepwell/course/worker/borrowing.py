"""Notice a submission that borrows its answer. This stops a short cut, not a determined cheat."""

import ast
import importlib
import sys
from collections.abc import Sequence
from importlib.abc import MetaPathFinder
from pathlib import Path

from nanopass import Pass
from nanopass.files import read_source
from nanopass.pipeline import pass_in

_PACKAGE = "passes"
IMPORTS_PASSES = f"it imports from `{_PACKAGE}`, which holds the solutions"


def reference_in(module: str) -> type[Pass] | None:
    """The real pass, which an exported handout lacks."""
    try:
        return pass_in(importlib.import_module(module))
    except ModuleNotFoundError:
        return None


def is_text_of(reference: type[Pass], text: str) -> bool:
    return read_source(Path(str(sys.modules[reference.__module__].__file__))).text == text


class PassesWithheld(MetaPathFinder):
    """Once made, it refuses every import of a pass, and remembers that one was tried."""

    def __init__(self) -> None:
        self.was_asked = False
        for name in [name for name in sys.modules if name.partition(".")[0] == _PACKAGE]:
            del sys.modules[name]
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name.partition(".")[0] == _PACKAGE:
            self.was_asked = True
            raise ImportError(IMPORTS_PASSES)


def use_off_limits(text: str, names: Sequence[str]) -> str | None:
    """A complaint if the code takes one of the names from elsewhere. Its own may be anything."""
    try:
        parts = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):  # loading the file will say where
        return None
    own = {part.name for part in parts if isinstance(part, ast.FunctionDef | ast.ClassDef)}
    own |= {part.arg for part in parts if isinstance(part, ast.arg)}
    own |= {_name_in(p) for p in parts if isinstance(getattr(p, "ctx", None), ast.Store)}
    for part in parts:
        name = _name_in(part)
        if name in names and (isinstance(part, ast.alias) or name not in own):
            return f"it uses `{name}`, which this exercise asks you to do without"
    return None


def _name_in(part: ast.AST) -> str:
    match part:
        case ast.alias(name) | ast.Name(name) | ast.Attribute(_, name):
            return str(name)
    return ""
