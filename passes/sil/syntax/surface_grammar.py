"""The grammar of the surface language (Figure 9). Layout means nothing."""

from operator import attrgetter
from typing import NamedTuple

from languages.sil import forms as f
from nanopass import Rejection, Source
from nanopass.limits import MAX_NESTING
from nanopass.parsing import Grammar
from passes.sil.syntax.surface_tokens import scan

_grammar = Grammar("sil", start="file")

_grammar.forward("file : definition*")
_grammar.rule("definition : DEFINITION '=' expr")(f.Definition)
_grammar.rule("definition : DEFINITION ':' expr '=' expr")(f.AnnotatedDefinition)

_grammar.rule("expr : 'let' definition* 'in' expr")(f.Let)
_grammar.rule("expr : 'if' expr 'then' expr 'else' expr")(f.If)
_grammar.rule("expr : '\\' NAME+ 'ARROW' expr")(f.Lambda)
_grammar.rule("expr : '#' NAME+ 'ARROW' expr")(f.CompleteLambda)
_grammar.rule("expr : application")(attrgetter("tree"))

_grammar.rule("atom : '[' expr,* ']'")(f.List)
_grammar.rule("atom : STRING")(f.String)
_grammar.rule("atom : NUMBER")(f.Natural)
_grammar.rule("atom : '$' NUMBER")(f.FunctionNatural)
_grammar.rule("atom : '{' expr ',' expr '}'")(f.Pair)
_grammar.rule("atom : 'left' atom")(f.Left)
_grammar.rule("atom : 'right' atom")(f.Right)
_grammar.rule("atom : 'trace' atom")(f.Trace)
_grammar.rule("atom : NAME")(f.Var)
_grammar.forward("atom : '(' expr ')'")


class _Application(NamedTuple):
    """`f a b` nests to the left, where the parser's own limit on nesting does not see it."""

    tree: f.Expr
    arguments: int = 0


_grammar.rule("application : atom")(_Application)


@_grammar.rule("application : application atom")
def _apply(function: _Application, argument: f.Expr) -> _Application:
    if function.arguments == MAX_NESTING:
        raise Rejection(f"this is past the limit of {MAX_NESTING:,} arguments", argument.span)
    return _Application(f.Apply(function.tree, argument), function.arguments + 1)


def parse_definitions(source: Source) -> list[f.Declaration]:
    return _grammar.parse(source, scan(source), list)
