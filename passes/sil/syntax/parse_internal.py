"""Read an internal program, which is one expression (Figure 2).

    withenv {defer left env, {0, 0}}    =>    (withenv (pair (defer (left env)) (pair zero zero)))

It needs no desugaring, so it joins the surface language's pipeline at the type check.
"""

from languages.sil import forms as f
from languages.sil.stages.internal import INTERNAL
from languages.source import SOURCE, Files
from nanopass import Pass, Rejection, did_you_mean
from nanopass.parsing import Grammar
from passes.sil.syntax.surface_tokens import WORD, lexicon_of

_KEYWORDS = ["left", "right", "withenv", "env", "gate", "defer", "abort", "trace"]

_lexicon = lexicon_of([*_KEYWORDS, "{", ",", "}", "∅", "(", ")"])


@_lexicon.token("ZERO", r"[0-9]+")
def _zero(digits: str) -> None:
    if digits.strip("0"):
        raise Rejection("the internal language has no number but 0; write 1 as {0, 0}")


@_lexicon.token("WORD", WORD)
def _unknown_word(word: str) -> None:
    raise Rejection(f"the internal language has no word '{word}'{did_you_mean(word, _KEYWORDS)}")


_grammar = Grammar("isil", start="expr")
_grammar.rule("expr : '∅'", "expr : 'ZERO'")(f.Zero)
_grammar.rule("expr : '{' expr ',' expr '}'")(f.Pair)
_grammar.rule("expr : 'left' expr")(f.Left)
_grammar.rule("expr : 'right' expr")(f.Right)
_grammar.rule("expr : 'env'")(f.Env)
_grammar.rule("expr : 'defer' expr")(f.Defer)
_grammar.rule("expr : 'withenv' expr")(f.WithEnv)
_grammar.rule("expr : 'gate' expr")(f.Gate)
_grammar.rule("expr : 'abort' expr")(f.Abort)
_grammar.rule("expr : 'trace' expr")(f.Trace)
_grammar.forward("expr : '(' expr ')'")


class ParseInternal(Pass, source=SOURCE, target=INTERNAL):
    def run(self, program: Files) -> f.Program:
        source = program.files[0].source
        return f.Program([], _grammar.parse(source, _lexicon.scan(source), f.Expr))
