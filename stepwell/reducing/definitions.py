"""Edits that must change a definition and its uses together.

Early languages need not declare their binders, so these go by spelling: a node defines the first
name in its own fields, and any node that holds that name uses it. A wrong guess costs only a try.
"""

from collections.abc import Callable, Iterator, Sequence

from nanopass import Node, walk
from stepwell.reducing.trees import holds_names, own_names, with_items

_ALIASES = 4  # how many other names are tried in place of a definition's


def defined_name(node: Node) -> str | None:
    """A definition holds its name itself or, as with a pattern, in its first child."""
    if node.is_interned or not node.children():
        return None
    first = node.children()[0]
    return next(own_names(node), None) or next(own_names(first), None)


def users_first(items: Sequence[Node]) -> list[int]:
    """The indexes from last to first, except that a definition waits for the items that use it."""
    if len(items) < 2:
        return list(range(len(items)))
    definers = {defined_name(item): index for index, item in reversed(list(enumerate(items)))}
    order: list[int] = []
    seen: set[int] = set()

    def add_after_what_it_uses(index: int) -> None:
        seen.add(index)
        for name in _names_in(items[index]):
            if name in definers and definers[name] not in seen:
                add_after_what_it_uses(definers[name])
        order.append(index)

    for index in range(len(items)):
        if index not in seen:
            add_after_what_it_uses(index)
    return order[::-1]


def without_uses(definition: Node, scope: Node) -> Iterator[Node]:
    """`scope`, from which `definition` has gone, with something else in place of its uses."""
    name = defined_name(definition)
    if name is None:
        return
    known = set(_names_in(scope))
    values = [node for node in walk(definition) if not node.is_interned][1:]
    others = [each for node in values for each in own_names(node) if each != name and each in known]
    aliases = list(dict.fromkeys(others))[:_ALIASES]
    if name in known:
        for value in definition.children()[-1:]:
            yield _substitute(scope, name, value)
            yield _inline(scope, name, value)
        for alias in aliases:
            yield _rename(scope, name, alias)
    else:  # it may be the entry point, whose name a function that it calls can take over
        for alias in aliases:
            yield _rename(scope, alias, name)


def without_a_parameter(definition: Node, scope: Node) -> Iterator[Node]:
    """`scope` without one item of a sequence in `definition`, nor the like item of each user."""
    name = defined_name(definition)
    if name is None:
        return
    holders = [definition, *definition.children()[-1:]]  # the last child may be a lambda
    lengths = [len(f.items(node)) for node in holders for f in node.form.fields if f.many]
    for length in dict.fromkeys(lengths[:2]):
        for index in reversed(range(length)):
            yield _drop_column(scope, name, holders, length, index)


def _names_in(tree: Node) -> Iterator[str]:
    return (name for node in walk(tree) for name in own_names(node))


def _drop_column(scope: Node, name: str, holders: list[Node], length: int, index: int) -> Node:
    def visit(old: Node) -> Node:
        node = old.map_children(visit)
        if old in holders or name in own_names(node) or defined_name(node) == name:
            for field in node.form.fields:
                if field.many and len(items := field.items(node)) == length:
                    return with_items(node, field, [*items[:index], *items[index + 1 :]])
        return node

    return visit(scope)


def _substitute(tree: Node, name: str, value: Node) -> Node:
    def change(node: Node) -> Node:
        return value if not node.children() and name in own_names(node) else node

    return _everywhere(tree, change)


def _inline(tree: Node, name: str, body: Node) -> Node:
    """Valid where the callee has no parameters left, or the caller has their names in scope."""
    return _everywhere(tree, lambda node: body if defined_name(node) == name else node)


def _rename(tree: Node, old: str, new: str) -> Node:
    def change(node: Node) -> Node:
        for field in filter(holds_names, node.form.fields):
            names = [new if name == old else name for name in field.items(node)]
            node = with_items(node, field, names)
        return node

    return _everywhere(tree, change)


def _everywhere(tree: Node, change: Callable[[Node], Node]) -> Node:
    def visit(node: Node) -> Node:
        return change(node.map_children(visit))

    return visit(tree)
