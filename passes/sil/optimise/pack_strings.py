"""Write each list of characters as a string again.

    {72, {105, ∅}}    =>    "Hi"

A string becomes static data and a loop. Pair by pair, each character would need code of its own.
Text is only numbers, so a list that was not written as text, such as `[9]`, is packed too.
"""

from languages.sil.characters import is_character
from languages.sil.forms import Expr, Natural, Pair, String, Zero
from languages.sil.lowered.without_gates import WITHOUT_GATES
from nanopass import Pass, rule


class PackStrings(Pass, source=WITHOUT_GATES):
    @rule
    def pair(self, e: Pair) -> Expr:
        match e:
            case Pair(Natural(code), Zero()) if is_character(code):
                return String(chr(code))
            case Pair(Natural(code), String(rest)) if is_character(code):
                return String(chr(code) + rest)
        return e
