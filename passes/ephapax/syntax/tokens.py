"""Ephapax's tokens."""

from languages.arithmetic import round_to_single
from languages.ephapax import forms as f
from languages.ephapax.types import F32, F64, I32, I64
from nanopass import Rejection
from nanopass.parsing import Lexicon
from nanopass.parsing.numbers import natural_up_to

_KEYWORDS = "let let! in fn if then else region drop copy true false inl inr case of end"
_KEYWORDS += " type module pub String String. String.new"
_SYMBOLS = "+ - * / % == != < > <= >= && || ! & @ -> : = ; , ( ) [ ] { } .0 .1"
_END_OF_WORD = r"(?![A-Za-z0-9_])"

lexicon = Lexicon(words=[*_KEYWORDS.split(), *_SYMBOLS.split()])
lexicon.skip(r"[ \t\n\r\f]+")
lexicon.skip(r"(?:--|//)[^\n]*")
lexicon.comment("/*", "*/")
lexicon.forbid(rf"(?:match|with){_END_OF_WORD}", "'match' and 'with' are reserved, but unused")
lexicon.forbid(r"'[a-z]+(?![a-z'])", "Ephapax has no type variables")
lexicon.forbid(r"\.(?:[2-9]|[0-9][0-9])[0-9]*", "a pair's components are .0 and .1")
lexicon.name("NAME", rf"let!|String\.(?:new{_END_OF_WORD})?|[A-Za-z_][A-Za-z0-9_]*")
lexicon.token("STRING", r'"[^"]*"')(lambda text: text[1:-1])
lexicon.forbid('"', "this string is never closed")


@lexicon.token("NUMBER", r"[0-9]+(?:\.[0-9]+)?(?:[iuf][0-9]+)?")
def number(text: str) -> f.Expr:
    is_float = "." in text
    digits = text.removesuffix("f32" if is_float else "i64")
    if not digits.replace(".", "").isdigit():
        raise Rejection("a number is written like 5 (I32), 5i64, 5.0 (F64) or 5.0f32")
    if is_float and digits == text:
        return f.Float(F64, float(digits))
    if is_float:
        return f.Float(F32, round_to_single(float(digits)))
    type_ = I32 if digits == text else I64
    value = natural_up_to(type_.maximum, digits)
    if value is None:
        mend = "; for an I64, add the suffix i64" if type_ is I32 else ""
        raise Rejection(f"this is above the largest {type_.kind.name}, {type_.maximum}{mend}")
    return f.Int(type_, value)
