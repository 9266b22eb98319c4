"""Turn the text of a literal into its node. Both syntaxes write literals alike."""

import re
from collections.abc import Callable
from unicodedata import category

from languages.bitc.expressions import Char, Float, Integer, String
from languages.bitc.literals import FLOAT_LITERAL, MAX_CODE_POINT
from nanopass import Rejection
from nanopass.parsing import Lexicon
from nanopass.parsing.numbers import natural_up_to

FLOAT = r"[0-9]+\.[0-9]+(?:[eE][-+]?[0-9]+)?"

_RADIXES = {"0x": 16, "0o": 8, "0b": 2}
_ESCAPES = {
    "s": " ", "n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f", "\\": "\\", "'": "'", '"': '"',
    "space": " ", "linefeed": "\n", "return": "\r", "tab": "\t", "backspace": "\b",
    "formfeed": "\f", "backslash": "\\", "squote": "'", "dquote": '"',
}  # fmt: skip
_TOO_LARGE = 1 << 64  # for any integer type


def add_shared_rules(lexicon: Lexicon, spelling: Callable[[str], str]) -> None:
    """White space, comments, all that starts with a quote, and a float that is cut short.

    `spelling` gives the one way to write a name, here that of a type variable.
    """
    lexicon.skip(r"(?:[ \t\n]+|//[^\n]*)+")
    lexicon.comment("/*", "*/")
    lexicon.token("LITERAL", r"'(?:[^'\\\n]|\\[^\n][^'\s]*)'")(character)
    lexicon.token("LITERAL", r'"(?:[^"\\\n]++|\\[^\n])*+"')(string)
    lexicon.token("NAME", r"'[^\W\d]\w*(?:-\w+)*+(?!')")(spelling)
    lexicon.forbid('"', "this string does not end on its line")
    lexicon.forbid("'", "a quote starts one character, as in 'a', or a type variable, as in 'a")
    lexicon.forbid(r"-?[0-9]+\.(?![0-9])", "a float has digits on both sides of its point")


def integer(text: str) -> Integer:
    value = _natural(text.removeprefix("-"))
    return bounded_integer(-value if text[0] == "-" else value)


def bounded_integer(value: int) -> Integer:
    if not -(1 << 63) <= value < _TOO_LARGE:
        raise Rejection("this literal does not fit any integer type")
    return Integer(value)


def real(text: str) -> Float:
    if not FLOAT_LITERAL.fullmatch(text):
        raise Rejection("a float may have 1,000 digits on each side, and 4 in its exponent")
    return Float(text)


def character(text: str) -> Char:
    return Char(ord(_escape(text[2:-1]) if text[1] == "\\" else _printable(text[1])))


def string(text: str) -> String:
    return String(re.sub(r"\\(?:\{([^}]*)\}|([0-9]+|.))", _in_string, _printable(text[1:-1])))


def _in_string(escape: re.Match[str]) -> str:
    in_braces, bare = escape.groups("")
    if len(bare) > 1:  # it might be one number, or a digit and then text
        raise Rejection(f"in a string, a character's number needs braces: '\\{{{bare[:40]}}}'")
    return _escape(in_braces or bare)


def _natural(text: str) -> int:
    radix = _RADIXES.get(text[:2], 8 if text[:1] == "0" else 10)
    digits = text[2:] if text[:2] in _RADIXES else text
    if not digits or digits.lower().strip("0123456789abcdef"[:radix]):
        hint = "; a float is written as in 1.0e5" if radix == 10 and "e" in digits else ""
        raise Rejection(f"'{text[:40]}' is not a number in base {radix}{hint}")
    value = natural_up_to(_TOO_LARGE, digits, radix)
    return _TOO_LARGE if value is None else value


def _escape(name: str) -> str:
    if name in _ESCAPES:
        return _ESCAPES[name]
    if not name.startswith(("U+", *"0123456789")):
        raise Rejection(f"there is no escape '\\{name[:40]}'")
    code = _natural(name.replace("U+", "0x", 1))
    if code > MAX_CODE_POINT:
        raise Rejection("the last code point is U+10FFFF")
    return chr(code)


def _printable(text: str) -> str:
    if not text.isprintable():
        for each in text:
            if not each.isprintable() and category(each) != "Co":
                code = f"U+{ord(each):04X}"
                raise Rejection(
                    f"{code} is not printable; write '\\{code}', or in a string \\{{{code}}}"
                )
    return text
