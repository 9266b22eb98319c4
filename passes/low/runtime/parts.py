"""Find the parts of the runtime that a program needs, and read only those.

A part is a function or data that starts a line in one of the `.low` files here. The text serves
both word sizes: `$word` is the word type, and `$next` and the like are the offsets of fields.
"""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from languages.low.forms import Program, Type
from languages.low.linked import LINKED_LOW
from nanopass import from_text

_FILES = ("process.low", "output.low", "input.low", "regions.low", "pages.low")
_REGION_FIELDS = ("next", "limit", "first", "last")

_COMMENT = re.compile(r";.*")
_PART = re.compile(r"^\((?:function|data) (\S+).*(?:\n .*|\n$)*", re.MULTILINE)
_RUNTIME_NAME = re.compile(r"%[\w.-]+")


def runtime_for(names: Iterable[str], word: Type) -> Program:
    """The named parts and all that they use, as a program without an entry."""
    parts = _parts()
    needed: set[str] = set()
    pending = [name for name in names if name in parts]
    while pending:
        name = pending.pop()
        if name not in needed:
            needed.add(name)
            pending += _RUNTIME_NAME.findall(parts[name])
    return _read(tuple(text for name, text in parts.items() if name in needed), word)


@cache
def _parts() -> dict[str, str]:
    text = "".join(Path(__file__).with_name(name).read_text("utf-8") for name in _FILES)
    return {part[1]: part[0] for part in _PART.finditer(_COMMENT.sub("", text))}


@cache
def _read(parts: tuple[str, ...], word: Type) -> Program:
    data = " ".join(part for part in parts if part.startswith("(data"))
    functions = " ".join(part for part in parts if part.startswith("(function"))
    text = f"(program none $word [{data}] [{functions}])".replace("$word", word.value)
    for index, field in enumerate(_REGION_FIELDS):
        text = text.replace(f"${field}", str(index * word.size))
    program = from_text(text, LINKED_LOW, spans=False)
    assert isinstance(program, Program)
    return program
