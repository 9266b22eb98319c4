"""The smaller things that might stand in a node's place, derived from the grammar."""

from collections.abc import Iterator
from enum import Enum
from itertools import chain, islice

from nanopass import Language, Node, walk
from nanopass.fields import FieldSpec, Mark
from stepwell.reducing.trees import Measure, Place, Scales, own_names, with_items

_LEAF_WEIGHT = 48  # room for a name or a constant, with its type
_MOST_CONSTANTS = 2  # of one kind: zero and one, as a rule
_MOST_DEEP_PARTS = 8
_NEARBY = 200  # nodes


def parts(node: Node, sorts: tuple[type, ...]) -> list[Node]:
    """The nearest nodes below `node` that could replace it, such as the operands of a sum."""
    found: list[Node] = []
    for child in node.children():
        found += [child] if isinstance(child, sorts) else parts(child, sorts)
    return found


def deep_parts(node: Node, sorts: tuple[type, ...]) -> list[Node]:
    """Those further down too, for when the nearest have the wrong type."""
    fitting = (part for part in islice(walk(node), 1, _NEARBY) if isinstance(part, sorts))
    return [part for part in fitting if part.children()][:_MOST_DEEP_PARTS]


def inner_sequences(node: Node, sorts: tuple[type, ...]) -> Iterator[list[Node]]:
    """The nearest sequences below `node` that could be spliced in for it, such as a loop's body."""
    for field in node.form.fields:
        items = list(field.items(node)) if field.holds_nodes else []
        if items and all(isinstance(item, sorts) for item in items):
            yield items
        else:
            for item in items:
                yield from inner_sequences(item, sorts)


def simpler_values(node: Node) -> Iterator[Node]:
    """`node` with one of its numbers nearer to zero, a shorter text, or a field left out."""
    for field in node.form.fields:
        value = getattr(node, field.name)
        if field.many or value is None:
            continue
        if field.optional:
            yield with_items(node, field, [])
        elif field.has_default and value != field.default:
            yield with_items(node, field, [field.default])
        for simpler in _simpler(value, field):
            yield with_items(node, field, [simpler])


def _simpler(value: object, field: FieldSpec) -> list[object]:
    match value:
        case bool() | Enum():
            return []
        case int():
            return [0, 1, 2, value // 16, value // 2]
        case float():
            return [0.0, 1.0]
        case str() | bytes() if isinstance(value, bytes) or Mark.QUOTED in field.marks:
            half = len(value) // 2
            return [value[:0], value[:1], value[:half], value[half:]]
    return []


class Leaves:
    """The constants and other tiny nodes that a program holds or that its grammar can make."""

    def __init__(self, tree: Node, language: Language, scales: Scales) -> None:
        self.scales = scales
        found = [*filter(None, map(_blank, language.forms)), *filter(self.is_leaf, walk(tree))]
        self.constants = self._a_few([n for n in found if not _has_names(n)], _MOST_CONSTANTS)

    def is_leaf(self, node: Node) -> bool:
        return self.scales.weight(node) <= _LEAF_WEIGHT and all(
            child.is_interned or not child.children() for child in node.children()
        )

    def for_place(self, place: Place, language: Language, variety: int) -> list[Node]:
        """`variety` is how many of each kind. A name has a scope, so names are sought nearby."""
        sorts = place.sorts(language)
        around = place.parent or place
        near = islice(chain(walk(place.node), walk((around.parent or around).node)), _NEARBY)
        named = [n for n in near if isinstance(n, sorts) and self.is_leaf(n) and _has_names(n)]
        constants = [node for node in self.constants if isinstance(node, sorts)]
        return [*self._a_few(constants, variety), *self._a_few(named, variety + 1)]

    def _a_few(self, nodes: list[Node], count: int) -> list[Node]:
        """The lightest of each kind, which is a form together with its types."""
        kinds: dict[object, dict[Measure, Node]] = {}
        for node in sorted(nodes, key=self.scales.weight):
            types = [child for child in node.children() if child.is_interned]
            kind = kinds.setdefault((node.form, *types), {})
            if len(kind) < count:
                kind.setdefault(self.scales.measure(node), node)
        return [node for kind in kinds.values() for node in kind.values()]


def _has_names(tree: Node) -> bool:
    return any(True for node in walk(tree) if not node.is_interned for _ in own_names(node))


def _blank(form: type[Node]) -> Node | None:
    """The form's zero, if it holds nothing but numbers and truth values."""
    required = [field for field in form.form.fields if not field.has_default]
    if any(field.many or field.types[0] not in (int, bool) for field in required):
        return None
    return form(**{field.name: field.types[0]() for field in required})
