"""Print a program for a student, without the support code that is beside the point."""

from nanopass import Language, Node, replace, to_text

SUPPORT = "%"


def shown(tree: Node, language: Language, hidden_below: int | None = None) -> str:
    """Leave out the support code: all of it, or the items shorter than so many characters."""

    def is_shown(item: Node) -> bool:
        if not getattr(item, "name", "").startswith(SUPPORT):
            return True
        return hidden_below is not None and len(repr(item)) >= hidden_below

    lists = [field for field in tree.form.fields if field.many and field.holds_nodes]
    kept = {field.name: list(filter(is_shown, field.items(tree))) for field in lists}
    return to_text(replace(tree, **kept), language).rstrip()


def first_lines(text: str, count: int) -> str:
    lines = text.splitlines()
    rest = [f"... and {len(lines) - count:,} more lines"] if len(lines) > count else []
    return "\n".join([*lines[:count], *rest])


def fenced(text: str) -> str:
    """As a block of Markdown."""
    return f"```\n{text.rstrip()}\n```"
