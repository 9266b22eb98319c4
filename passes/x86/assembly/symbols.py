"""Assembler symbols for the program's names, which may hold any character."""

import re

from nanopass import NameSupply

_SUPPORT = re.compile(r"%(runtime\.)?")
_FOREIGN = re.compile(r"[^A-Za-z0-9_.]")


class Symbols:
    """A symbol stays as close to its name as it can, for debuggers and profilers.

    Each starts with a letter, so it is none of `_start`, the symbols of `start.s` or a local label.
    """

    def __init__(self) -> None:
        self._taken = NameSupply()
        self._known: dict[tuple[str, str], str] = {}

    def function(self, name: str) -> str:
        return self._symbol("function", name)

    def data(self, name: str) -> str:
        return self._symbol("data", name)

    def _symbol(self, kind: str, name: str) -> str:
        if (kind, name) not in self._known:
            support = _SUPPORT.match(name)
            text = _FOREIGN.sub(_spell, "runtime." + name[support.end() :] if support else name)
            self._known[kind, name] = self._taken.claim(text if text[:1].isalpha() else "u" + text)
        return self._known[kind, name]


def _spell(character: re.Match[str]) -> str:
    return "_" if character[0].isascii() else f"u{ord(character[0]):04x}"


def quoted(data: bytes) -> str:
    """A string literal, all in ASCII."""
    return '"' + "".join(map(_ESCAPED.__getitem__, data)) + '"'


_ESCAPED = [
    chr(byte) if 32 <= byte < 127 and chr(byte) not in '"\\' else f"\\{byte:03o}"
    for byte in range(256)
]
