"""BitC as tokens, with the braces and semicolons that its indentation stood for."""

from collections.abc import Sequence

from languages.bitc.expressions import Char, Float, Integer, Literal, String
from languages.bitc.surface.invariants import valid_literals
from languages.bitc.types import Unstated
from nanopass import Language, Node, Text, forms_of, node


@node(bare=True)
class Word(Node):
    """A name or a type variable."""

    text: str


@node(bare=True)
class Keyword(Node):
    """A keyword, an operator or punctuation."""

    text: Text


@node
class Inserted(Node):
    """A brace or semicolon that the layout stands for."""

    text: Text


@node
class Group(Node):
    """The tokens between two brackets of an S-expression."""

    tokens: Sequence["Word | Keyword | Group | Literal"]
    square: bool = False
    attached: bool = False  # no space comes before it, as in `v[i]` and `list(int8)`


Token = Word | Keyword | Inserted | Group | Literal


@node
class Line(Node, own_line=True):
    tokens: Sequence[Token]


@node(tag="file")
class TokenFile(Node, own_line=True):
    path: Text
    lines: Sequence[Line]


@node(tag="files")
class TokenFiles(Node):
    files: Sequence[TokenFile]


TOKENS = Language(
    "bitc-tokens",
    "Tokens, in which braces and semicolons say all that the indentation did.",
    root=TokenFiles,
    forms=[*forms_of(__name__), Integer, Float, Char, String, Unstated],
    invariants=[valid_literals],
)
