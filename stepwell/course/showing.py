"""Print a program for a student, without the support code that is beside the point."""

from nanopass import Language, Node, to_text
from stepwell.support_code import without_support


def shown(tree: Node, language: Language, hidden_below: int | None = None) -> str:
    """Leave out the support code: all of it, or the items shorter than so many characters."""

    def is_long(item: Node) -> bool:
        return hidden_below is not None and len(repr(item)) >= hidden_below

    return to_text(without_support(tree, keeping=is_long), language).rstrip()


def first_lines(text: str, count: int) -> str:
    lines = text.splitlines()
    rest = [f"... and {len(lines) - count:,} more lines"] if len(lines) > count else []
    return "\n".join([*lines[:count], *rest])


def fenced(text: str) -> str:
    """As a block of Markdown."""
    return f"```\n{text.rstrip()}\n```"
