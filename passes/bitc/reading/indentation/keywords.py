"""What each keyword means for the layout."""

from passes.bitc.reading.indentation.blocks import Holds
from passes.bitc.reading.words import BLOCK_KEYWORDS

# What a construct waits for after its first keyword.
STARTS = {
    "if": ("then",), "when": ("do", "then"), "unless": ("do",), "let": ("in",), "letrec": ("in",),
    "loop": ("until",), "switch": ("case", "otherwise"), "try": ("catch",), "label": ("in",),
    "def": ("in",),
}  # fmt: skip

# What it waits for after its first keyword and its second.
GOES_ON = {
    ("if", "then"): ("else",),
    ("loop", "until"): ("in",),
    ("try", "catch"): ("case", "otherwise"),
}

# These belong to a construct that has begun, so no semicolon comes before them.
CONTINUING = frozenset(
    ["then", "else", "case", "otherwise", "catch", "until", "in", "is", "do", "declare"]
)

# What the block after a keyword holds.
OPENS = {
    **dict.fromkeys(["in", "then", "else", "do", "try", "otherwise", "="], Holds.STATEMENTS),
    **dict.fromkeys(["let", "letrec", "switch"], Holds.BINDINGS),
    "loop": Holds.STEPPERS,
}

# What the body of an item holds.
BODIES = {
    **dict.fromkeys(["module", "interface"], Holds.ITEMS),
    **dict.fromkeys(["struct", "object", "exception", "trait"], Holds.FIELDS),
    **dict.fromkeys(["union", "repr"], Holds.CONSTRUCTORS),
    "instance": Holds.BINDINGS,
}

ITEMS = frozenset([*BODIES, "def", "import", "provide"])
ITEM_PREFIXES = frozenset(["boxed", "unboxed", "opaque", "closed"])

# After these, `boxed`, `unboxed` and `exception` start a type and not an item.
BEFORE_TYPE = frozenset([":", "->", "(", ",", "mutable", "const", "ByRef", "ArrayRef"])

_IN_TYPES = frozenset(
    ["fn", "pure", "impure", "mutable", "const", "ByRef", "ArrayRef", "boxed", "unboxed", "array",
     "vector", "reference", "exception"]
)  # fmt: skip
NEVER_IN_PATTERN = BLOCK_KEYWORDS - _IN_TYPES | {";", "{", "}", ":=", "="}
