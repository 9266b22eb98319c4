"""Sort what the parser found in a file into modules and interfaces."""

from collections.abc import Sequence

from languages.bitc.declarations import Item, Unit
from languages.bitc.surface.tokens import TokenFile
from nanopass import Rejection, at
from passes.bitc.reading import building
from passes.bitc.reading.block_syntax.items import Context, Enclosure, Entry, Version
from passes.bitc.reading.block_syntax.parser import parse_entries

_VERSIONS = ("0.11", "0.11+")


def units_of(file: TokenFile) -> list[Unit]:
    entries = _contents(parse_entries(file))
    enclosures = [entry for entry in entries if isinstance(entry, Enclosure)]
    if not enclosures:
        with at(file.span):
            return [Unit("module", file.path, _items(entries))]
    for entry in entries:
        if not isinstance(entry, Enclosure) or entry.keyword == "{":
            raise Rejection("this stands outside the file's modules or interface", entry.span)
        if entry.keyword == "interface" and len(entries) > 1:
            raise Rejection("an interface must be alone in its file", entry.span)
    return [_unit(enclosure, file) for enclosure in enclosures]


def _contents(entries: Sequence[Entry]) -> Sequence[Entry]:
    """Without the version, and without braces around the whole."""
    if entries and isinstance(first := entries[0], Version):
        if first.text not in _VERSIONS:
            problem = f"this compiler reads BitC version 0.11, not {first.text}"
            raise Rejection(problem, first.span)
        entries = entries[1:]
    if len(entries) == 1 and isinstance(only := entries[0], Enclosure) and only.keyword == "{":
        return _contents(only.entries)
    return entries


def _unit(enclosure: Enclosure, file: TokenFile) -> Unit:
    with at(enclosure.span):
        is_interface = enclosure.keyword == "interface"
        return Unit(enclosure.name or "module", file.path, _items(enclosure.entries), is_interface)


def _items(entries: Sequence[Entry]) -> list[Item]:
    items = []
    contexts: list[Context] = []
    for entry in entries:
        if isinstance(entry, Version):
            raise Rejection("the version must come first in the file", entry.span)
        if isinstance(entry, Enclosure):
            raise Rejection("modules and interfaces do not nest", entry.span)
        if isinstance(entry, Context):
            contexts.append(entry)
            continue
        item = building.constrained(entry, [c for each in contexts for c in each.constraints])
        building.refuse_stray_bitfields(item)
        items.append(item)
        contexts = []
    if contexts:
        raise Rejection("this 'where' has no item after it", contexts[0].span)
    return items
