"""Find the library's items by name without parsing it, so that a program pays only for its own.

This relies on how the files are written: an item starts in the first column, and the constructors
of a union and the methods of a trait each start a line. A test compares it with a full parse.
"""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from languages.bitc.declarations import Item
from nanopass import Source
from passes.bitc.reading.indentation.algorithm import lay_out
from passes.bitc.reading.units import units_of
from passes.bitc.reading.words import canonical

INTERFACES = tuple(
    f"bitc.{name}"
    for name in ("main", "stdio", "list", "vector", "string", "stdlib", "target.arch")
)
DEFAULT = "__default_"  # before a method's name, it names what an instance gets without one

_ITEM = re.compile(r"^[^\s/].*(?:\n .*)*", re.MULTILINE)
_HEAD = re.compile(r"\b(def|struct|union|trait|instance|exception) \(?([^\s(]+)")
_MEMBER = re.compile(r"^  (\S+)", re.MULTILINE)


class LibraryFile:
    def __init__(self, interface: str) -> None:
        path = Path(__file__).with_name(f"{interface.removeprefix('bitc.')}.bitc")
        self.source = Source(f"<{interface}>", path.read_text("utf-8"))
        self.extents: list[tuple[int, int]] = []
        self.needed_for: dict[str, list[int]] = {}  # the items, by number, that a name calls for
        self.public_names: list[str] = []
        for number, found in enumerate(_ITEM.finditer(self.source.text)):
            self.extents.append(found.span())
            for name in map(canonical, _names_of(found[0])):
                if not (name in self.needed_for or name[:2] == "__" or found[0][:6] == "import"):
                    self.public_names.append(name)
                self.needed_for.setdefault(name, []).append(number)
        self._parsed: dict[int, Item] = {}

    def item(self, number: int) -> Item:
        if number not in self._parsed:
            (unit,) = units_of(lay_out(self.source, *self.extents[number]))
            (self._parsed[number],) = unit.items
        return self._parsed[number]


@cache
def library_file(interface: str) -> LibraryFile:
    return LibraryFile(interface)


def _names_of(item: str) -> Sequence[str]:
    """An instance goes by the name of its trait."""
    if item.startswith("(use"):
        return re.findall(r" as (\S+?)\)", item)
    if item.startswith("import"):
        return item.replace(",", "").split()[2:]
    head = _HEAD.search(item)
    assert head, item
    return [head[2], *(_MEMBER.findall(item) if head[1] in ("union", "trait") else ())]
