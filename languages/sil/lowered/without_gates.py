"""Internal SIL that chooses with `if`."""

from languages.sil.characters import is_character
from languages.sil.forms import Gate, If, Program, String
from languages.sil.stages.internal import INTERNAL
from nanopass import Violation, find, invariant


@invariant
def strings_are_text(program: Program) -> None:
    """No string holds a surrogate, which Core's static text cannot."""
    for string in find(program, String):
        if not all(is_character(ord(character)) for character in string.text):
            raise Violation("this string holds a surrogate", string)


WITHOUT_GATES = INTERNAL.extend(
    "sil-without-gates",
    "The one way to choose is `if`. A string may abbreviate a list of numbers again.",
    add=[If, String],
    remove=[Gate],
    require=[strings_are_text],
    interpreter="languages.sil.interpreter.run:run_lowered",
)
