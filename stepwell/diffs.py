"""What a pass changed, as a unified diff."""

import difflib
import os
from typing import TextIO

from languages.source import Files
from nanopass import Language, Node, Step, to_text


def diff_of(step: Step, before: Node, after: Node) -> str:
    """Empty if the pass changed nothing."""
    if before is after:
        return ""
    old, new = _text(before, step.source), _text(after, step.target)
    return unified_diff(old, new, f"before {step.name}", f"after {step.name}")


def _text(tree: Node, language: Language) -> str:
    if isinstance(tree, Files):
        return "".join(file.text.removesuffix("\n") + "\n" for file in tree.files)
    return to_text(tree, language)


def unified_diff(old: str, new: str, old_name: str, new_name: str) -> str:
    old_lines, new_lines = (text.removesuffix("\n").split("\n") for text in (old, new))
    lines = difflib.unified_diff(old_lines, new_lines, old_name, new_name, lineterm="")
    return "".join(f"{line}\n" for line in lines)


def show_diff(diff: str, stream: TextIO) -> None:
    """Write a diff, in colour on a terminal."""
    if diff and stream.isatty() and not os.environ.get("NO_COLOR"):
        from rich.console import Console
        from rich.syntax import Syntax

        coloured = Syntax(diff, "diff", theme="ansi_dark").highlight(diff)
        Console(file=stream).print(coloured, end="", soft_wrap=True)
    else:
        stream.write(diff)
