"""Tell the runtime and other support code from a program's own, by the `%` that starts a name."""

from collections.abc import Callable

from nanopass import Node, replace


def name_of(node: Node | None) -> str:
    """Empty if it has none."""
    name = getattr(node, "name", None)
    return name if isinstance(name, str) else ""


def is_support(node: Node) -> bool:
    return name_of(node).startswith("%")


def without_support(tree: Node, keeping: Callable[[Node], bool] = lambda _: False) -> Node:
    """The program without its functions and data that are support code, but for those kept."""
    kept = {
        field.name: [item for item in field.items(tree) if not is_support(item) or keeping(item)]
        for field in tree.form.fields
        if field.many and field.holds_nodes
    }
    return replace(tree, **kept)
