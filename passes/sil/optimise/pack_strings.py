"""Write each list of characters as a string again.

    {72, {105, ∅}}    =>    "Hi"

A string becomes static data and a loop. Pair by pair, each character would need code of its own.
"""

from languages.sil.forms import Expr, Natural, Pair, String, Zero
from languages.sil.lowered.without_gates import WITHOUT_GATES
from nanopass import Pass, rule

_CHARACTERS = (range(0xD800), range(0xE000, 0x110000))


class PackStrings(Pass, source=WITHOUT_GATES):
    @rule
    def pair(self, e: Pair) -> Expr:
        match e:
            case Pair(Natural(code), Zero()) if _is_character(code):
                return String(chr(code))
            case Pair(Natural(code), String(rest)) if _is_character(code):
                return String(chr(code) + rest)
        return e


def _is_character(code: int) -> bool:
    return any(code in codes for codes in _CHARACTERS)
