"""Print a program as indented S-expressions, which `reader.py` reads back."""

from functools import lru_cache
from typing import Any

from nanopass.fields import FieldSpec
from nanopass.language import Language
from nanopass.limits import deeply
from nanopass.nodes import Node
from nanopass.text.notation import bare_kind, choices_for, is_symbol, layout_of, spell, word_for

WIDTH = 100
_MAX_INDENT = 60  # or the text of a deep tree would grow with the square of its depth

Extent = tuple[Node, int, int]


@deeply
def to_text(program: Node, language: Language) -> str:
    return _Page(_describe(program, language, (language.root,))).text


@deeply
def to_mapped_text(program: Node, language: Language) -> tuple[str, list[Extent]]:
    """The text, and the offsets at which each node starts and ends in it."""
    page = _Page(_describe(program, language, (language.root,)), mapping=True)
    return page.text, page.extents


def to_key(node: Node) -> str:
    """A node on one line, in full: equal trees have equal keys."""
    return _flat(_describe(node, None, ()))


def show(node: Node, limit: int = 200) -> str:
    """A node on one line, cut short, for messages."""
    text = _flat(_describe(node, None, (), depth=12))
    return text if len(text) <= limit else text[: limit - 3] + "..."


class _Group:
    """Bracketed items, which go on one line if they fit; or, without brackets, a lone word."""

    def __init__(self, brackets: str, items: list["_Item"], node: Node | None = None) -> None:
        self.opening, self.closing = brackets[:1], brackets[1:]
        self.items = items
        self.node = node
        self.starts_line = node is not None and node.starts_line
        self.width: int = len(brackets) + max(len(items) - 1, 0)
        for item in items:
            self.width += len(item) if isinstance(item, str) else item.width
        lines = sum(not isinstance(item, str) and item.starts_line for item in items)
        if brackets == "[]":
            self.starts_line = lines > 0
            lines -= 1
        if lines > 0:
            self.width += WIDTH


_Item = str | _Group


def _describe(
    node: Node, language: Language | None, sorts: tuple[type, ...], depth: int = -1
) -> _Group:
    if depth == 0:
        return _Group("", ["..."])
    form, layout = node.form, layout_of(node.form)

    def items_of(field: FieldSpec) -> list[_Item]:
        value = getattr(node, field.name)
        items: list[_Item] = []
        for item in value if field.many else [value]:
            if not isinstance(item, Node):
                items.append(spell(item, field))
            elif item.is_interned and depth < 0:
                items.append(_describe_interned(item, language, field.types))
            else:
                items.append(_describe(item, language, field.types, depth - 1))
        return items

    def item_of(field: FieldSpec) -> _Item:
        return _Group("[]", items_of(field)) if field.many else items_of(field)[0]

    items = [item_of(field) for field in layout.positional]
    for keyword, field in layout.keywords.items():
        value = getattr(node, field.name)
        if value != field.default:
            items.append(keyword if value is True else _Group("", [keyword, item_of(field)]))
    if form.bare and len(items) == 1 and _can_stand_bare(node, language, sorts):
        return _Group("", items, node)
    if layout.spliced:
        items += _as_lines_if_any_is(items_of(layout.spliced))
    head = _head_word(node)
    is_word = bool(head) and not items and not layout.spliced
    return _Group("" if is_word else "()", [head, *items] if head else items, node)


def _as_lines_if_any_is(items: list[_Item]) -> list[_Item]:
    """A body that mixes statements with other nodes, as stack code does, reads as one column."""
    groups = [item for item in items if isinstance(item, _Group)]
    if any(group.starts_line for group in groups):
        for group in groups:
            group.starts_line |= group.node is not None and not group.node.is_interned
    return items


_describe_interned = lru_cache(maxsize=1 << 14)(_describe)  # types and operands recur


def _head_word(node: Node) -> str:
    if node.form.head is None:
        return node.form.tag
    value: Any = getattr(node, node.form.head)
    return _head_word(value) if isinstance(value, Node) else word_for(value)


def _can_stand_bare(node: Node, language: Language | None, sorts: tuple[type, ...]) -> bool:
    kind = bare_kind(node.form)
    value = getattr(node, layout_of(node.form).positional[0].name)
    if language is None:
        return True
    choices = choices_for(language, sorts)
    is_clear = kind is not str or (is_symbol(value) and value not in choices.words)
    return is_clear and choices.bare.get(kind) is node.form


def _flat(item: _Item) -> str:
    if isinstance(item, str):
        return item
    return item.opening + " ".join([_flat(inner) for inner in item.items]) + item.closing


class _Page:
    """Lays groups out: short leading items stay beside the tag, and the rest get a line each."""

    def __init__(self, root: _Group, mapping: bool = False) -> None:
        self.pieces: list[str] = []
        self.offset = self.column = 0
        self.mapping = mapping
        self.extents: list[Extent] = []
        self.place(root, 0)
        self.text = "".join(self.pieces) + "\n"

    def write(self, text: str) -> None:
        self.pieces.append(text)
        self.offset += len(text)
        self.column += len(text)

    def fits(self, item: _Item) -> bool:
        return self.column + (len(item) if isinstance(item, str) else item.width) < WIDTH

    def place(self, item: _Item, indent: int) -> None:
        if isinstance(item, str) or self.fits(item):
            if self.mapping and not isinstance(item, str):
                self.map_flat(item, self.offset)
            self.write(_flat(item))
            return
        start = self.offset
        is_list = item.opening == "["
        inner = min(self.column + 1 if is_list else indent + 2, _MAX_INDENT)
        self.write(item.opening)
        beside_tag = True
        for index, part in enumerate(item.items):
            if index:
                is_word = isinstance(part, str) or not part.opening
                starts_line = not isinstance(part, str) and part.starts_line
                beside_tag &= not starts_line and self.fits(part) and (is_word or not is_list)
                if beside_tag or not item.opening:
                    self.write(" ")
                else:
                    self.write("\n" + " " * inner)
                    self.column = inner
                    beside_tag = is_word and not starts_line
            self.place(part, inner if index or is_list else indent)
        self.write(item.closing)
        if self.mapping and item.node:
            self.extents.append((item.node, start, self.offset))

    def map_flat(self, group: _Group, start: int) -> None:
        """Note the extents in a group that is on one line, where widths give them."""
        offset = start + len(group.opening)
        for item in group.items:
            if isinstance(item, str):
                offset += len(item) + 1
            else:
                self.map_flat(item, offset)
                offset += item.width + 1
        if group.node:
            self.extents.append((group.node, start, start + group.width))
