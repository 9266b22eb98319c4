"""A typed face on PLY: lexers and LALR parsers whose nodes get their spans unasked."""

from nanopass.parsing.grammar import Grammar
from nanopass.parsing.lexicon import Lexicon, Token

__all__ = ["Grammar", "Lexicon", "Token"]
