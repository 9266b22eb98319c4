"""The tokens of the block syntax."""

from nanopass import Rejection
from nanopass.parsing import Lexicon
from nanopass.parsing.lexicon import stray_character
from passes.bitc.reading.literal_text import FLOAT, add_shared_rules, integer, real
from passes.bitc.reading.words import BLOCK_KEYWORDS, OPERATORS, canonical

# An identifier is fragments joined by separators, so `a+b` is three tokens but `a_+` is one.
# These take all that is not ASCII for a letter; `_identifier` then asks Unicode.
_LETTER = r"[^\x00-@\[-`{-\x7f]"
_MORE = r"[^\x00-/:-@\[-^`{-\x7f]*"
_SIGNS = r"(?:(?!//|/\*)[-!$%&*+/<=>?^|~])+"
_FRAGMENT = f"(?:{_LETTER}{_MORE}|{_SIGNS})"
_IDENTIFIER = (
    f"(?:_*(?:#_|@)?{_FRAGMENT}|_{_MORE})(?:(?:_|#_|@){_FRAGMENT}|(?<=_){_SIGNS})*(?:#_|_)?"
)

_PUNCTUATION = [*"()[]{},.:;=!~", ":=", "->", "&&", "||"]

lexicon = Lexicon(words=[*BLOCK_KEYWORDS, *OPERATORS, *_PUNCTUATION])
add_shared_rules(lexicon, canonical)
lexicon.token("LITERAL", FLOAT)(real)
lexicon.token("LITERAL", r"[0-9][0-9A-Za-z_]*")(integer)


@lexicon.token("NAME", _IDENTIFIER)
def _identifier(text: str) -> str:
    if not text.isascii():
        for index, each in enumerate(text):
            if not each.isascii() and not (f"a{each}" if index else each).isidentifier():
                raise Rejection(stray_character(each))
    return canonical(text)
