"""SIL's values, and how they are read as numbers and text."""

from dataclasses import dataclass

from languages.sil.characters import LARGEST_CHARACTER, is_character
from languages.sil.forms import Expr
from languages.sil.lowered.forms import ENV
from languages.sil.stages.bounded import MAX_LITERAL
from languages.sil.traps import BAD_TEXT
from nanopass import Trap


@dataclass(eq=False, slots=True)
class Code:
    body: Expr
    parameter: str = ENV


Value = tuple[()] | tuple["Value", "Value"] | Code
ZERO: Value = ()


def halves(value: Value) -> tuple[Value, Value]:
    """What `left` and `right` give."""
    return value if isinstance(value, tuple) and value else (ZERO, ZERO)


class Naturals:
    """Builds each natural once, on top of the one before."""

    def __init__(self) -> None:
        self._built = [ZERO]

    def number(self, n: int) -> Value:
        if n > MAX_LITERAL:
            raise Trap("out of memory")
        while len(self._built) <= n:
            self._built.append((self._built[-1], ZERO))
        return self._built[n]

    def text(self, text: str) -> Value:
        result = ZERO
        for character in reversed(text):
            result = (self.number(ord(character)), result)
        return result


def show(value: Value) -> str:
    """Naturals in decimal, other pairs as `{a, b}`, and code as `<code>`."""
    pieces = []
    pending: list[Value | str] = [value]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            pieces.append(item)
            continue
        successors = 0
        while isinstance(item, tuple) and item and not item[1]:
            item, successors = item[0], successors + 1
        if not item:
            pieces.append(str(successors))
            continue
        pieces.append("{" * successors)
        pending.append(", 0}" * successors)
        pending += ["<code>"] if isinstance(item, Code) else ["}", item[1], ", ", item[0], "{"]
    return "".join(pieces)


def as_text(value: Value) -> str:
    """A list as text. Each element counts as the character whose code is its number of pairs."""
    characters = []
    while value:
        if isinstance(value, Code):
            raise Trap(BAD_TEXT)
        element, value = halves(value)
        characters.append(_as_character(element))
    return "".join(characters)


def _as_character(value: Value) -> str:
    pairs, pending = 0, [value]
    while pending:
        item = pending.pop()
        if isinstance(item, Code) or pairs > LARGEST_CHARACTER:
            raise Trap(BAD_TEXT)
        pairs += bool(item)
        pending += item
    if not is_character(pairs):
        raise Trap(BAD_TEXT)
    return chr(pairs)
