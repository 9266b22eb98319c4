"""Write each string as the list of its characters' codes.

    "Hi"    =>    [72, 105]

SIL has no type for text. A character is just a number: its Unicode code point.
"""

from languages.sil.forms import Expr, List, Natural, String
from languages.sil.stages.bounded import BOUNDED
from languages.sil.stages.without_strings import WITHOUT_STRINGS
from nanopass import Pass, rule


class ExpandStrings(Pass, source=BOUNDED, target=WITHOUT_STRINGS):
    @rule
    def string(self, e: String) -> Expr:
        return List([Natural(ord(character)) for character in e.text])
