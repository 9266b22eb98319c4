"""Measure, address and edit the trees of any language."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nanopass import Language, Node, replace
from nanopass.fields import FieldSpec, Mark

# A name outweighs a constant, since replacing its last use frees a definition to be deleted.
_NAME, _NODE, _SHARED_NODE = 16, 8, 2


class Place(NamedTuple):
    """Where a node stands: in a field of its parent, which has a place in turn."""

    node: Node
    parent: "Place | None" = None
    field: FieldSpec | None = None
    index_in_field: int = 0

    def below(self, field: FieldSpec, index: int) -> "Place":
        return Place(field.items(self.node)[index], self, field, index)

    def children(self) -> list["Place"]:
        return [
            self.below(field, index)
            for field in self.node.form.fields
            if field.holds_nodes
            for index in range(len(field.items(self.node)))
        ]

    def sorts(self, language: Language) -> tuple[type, ...]:
        """What the grammar admits here."""
        if self.parent is None or self.field is None:
            return (language.root,)
        return language.sorts_at(self.parent.node.form, self.field)

    def holding(self, node: Node) -> "Place":
        """This place in a copy of the tree where `node` stands in it."""
        if self.parent is None or self.field is None:
            return Place(node)
        items = list(self.field.items(self.parent.node))
        items[self.index_in_field] = node
        parent = self.parent.holding(with_items(self.parent.node, self.field, items))
        return Place(node, parent, self.field, self.index_in_field)

    @property
    def root(self) -> Node:
        place = self
        while place.parent:
            place = place.parent
        return place.node


def with_items(node: Node, field: FieldSpec, items: Sequence[object]) -> Node:
    """A copy of `node` whose field has these values; the reverse of `field.items`."""
    value = tuple(items) if field.many else items[0] if items else None
    return replace(node, **{field.name: value})


def own_names(node: Node) -> Iterator[str]:
    """The names in a node's own fields, whether or not they are declared as binders and uses."""
    for field in node.form.fields:
        if field.types == (str,) and Mark.QUOTED not in field.marks:
            yield from field.items(node)


class Scales:
    """Weighs trees, remembering the subtrees that it has seen. Shrinking lowers the weight."""

    def __init__(self) -> None:
        self._weights: dict[Node, int] = {}

    def weight(self, node: Node) -> int:
        if node not in self._weights:
            total = _SHARED_NODE if node.is_interned else _NODE
            for field in node.form.fields:
                for item in field.items(node):
                    total += self.weight(item) if field.holds_nodes else _plain_weight(item, field)
            self._weights[node] = total
        return self._weights[node]


def _plain_weight(value: object, field: FieldSpec) -> int:
    if value == field.default:
        return 0
    match value:
        case str() if Mark.QUOTED not in field.marks:
            return _NAME
        case str() | bytes():
            return len(value)
        case int():
            return value.bit_length()
        case float():
            return 0 if value == 0 else 1 if value == 1 else 2
    return 1
