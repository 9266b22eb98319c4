"""Measure, address and edit the trees of any language."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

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

    def sorts(self, language: Language) -> tuple[type, ...]:
        """What the grammar admits here."""
        if self.parent is None or self.field is None:
            return (language.root,)
        return language.sorts_at(self.parent.node.form, self.field)

    def holding(self, node: Node) -> "Place":
        """This place in a copy of the tree where `node` stands in it."""
        if self.parent is None or self.field is None:
            return Place(node)
        return Place(node, self.spliced([node]), self.field, self.index_in_field)

    def spliced(self, nodes: Sequence[Node]) -> "Place":
        """The parent's place in a copy of the tree where `nodes` stand here."""
        assert self.parent and self.field
        items = list(self.field.items(self.parent.node))
        items[self.index_in_field : self.index_in_field + 1] = nodes
        return self.parent.holding(with_items(self.parent.node, self.field, items))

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


def holds_names(field: FieldSpec) -> bool:
    return field.types == (str,) and Mark.QUOTED not in field.marks


def own_names(node: Node) -> Iterator[str]:
    """The names in a node's own fields, whether or not they are declared as binders and uses."""
    for field in filter(holds_names, node.form.fields):
        yield from field.items(node)


class Measure(NamedTuple):
    weight: int  # each edit must lower it, so the search ends
    fingerprint: int  # equal for equal trees


class Scales:
    """Measures trees, remembering the subtrees that it has seen."""

    def __init__(self) -> None:
        self._known: WeakKeyDictionary[Node, Measure] = WeakKeyDictionary()

    def weight(self, node: Node) -> int:
        return self.measure(node).weight

    def measure(self, node: Node) -> Measure:
        if known := self._known.get(node):
            return known
        weight = _SHARED_NODE if node.is_interned else _NODE
        contents: list[object] = [node.form]
        for field in node.form.fields:
            for item in field.items(node):
                if field.holds_nodes:
                    part = self.measure(item)
                else:
                    part = Measure(_plain_weight(item, field), hash(repr(item)))
                weight += part.weight
                contents += [field, part.fingerprint]
        self._known[node] = measure = Measure(weight, hash(tuple(contents)))
        return measure


def _plain_weight(value: object, field: FieldSpec) -> int:
    if value == field.default:
        return 0
    match value:
        case str() if holds_names(field):
            return _NAME
        case str() | bytes():
            return len(value)
        case int():
            return value.bit_length()
        case float():
            return 0 if value == 0 else 1 if value == 1 else 2
    return 1
