"""The words that mean something to BitC's syntax, and the spellings that mean the same name."""

from languages.bitc.types import BUILT_IN


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Loosest first.
BINARY_OPERATORS = [
    ["==", "!="], ["<", "<=", ">", ">="], ["|"], ["^"], ["&"], ["<<", ">>"], ["+", "-"],
    ["*", "/", "%"], ["**"],
]  # fmt: skip
OPERATORS = [operator for level in BINARY_OPERATORS for operator in level]
PREFIX_OPERATORS = ("-", "!", "~", "not")

BLOCK_KEYWORDS = _words(
    """and array ArrayRef as bitc bitsizeof boxed ByRef case catch closed const continue declare
    def deref do dup else exception external false fill fn from if import impure in instance
    interface is label lambda let letrec loop MakeVector method module mutable not object opaque or
    otherwise provide pure reference repr reserved return sizeof struct switch tag then throw trait
    true try unboxed union unless until vector version when where"""
)
S_EXPRESSION_KEYWORDS = _words(
    """begin bitfield block cond defaxiom definvariant deftheory defthm disable enable forall member
    proclaim set! suspend tag_type the tyfn use -> = && ||"""
)
_KEPT_FOR_LATER = _words(
    """apply assert break check constrain deep deftype do* extends fixint inner_ref int let* list
    location namespace pair ptr read_only ref require sensory super tycon typedef using
    value_at"""
)
RESERVED = BLOCK_KEYWORDS | S_EXPRESSION_KEYWORDS | _KEPT_FOR_LATER | BUILT_IN.keys()

_MIXFIX = {f"_{operator}_": operator for operator in OPERATORS}


def canonical(name: str) -> str:
    """`_+_` is `+`, and a letter is the same whether or not its accent is a separate character."""
    if name.isascii():
        return _MIXFIX.get(name, name)
    from unicodedata import normalize

    return normalize("NFC", name)
