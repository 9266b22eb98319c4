"""Each of SIL's languages refuses a program that breaks its own rule."""

import pytest

from languages.sil.forms import Program
from nanopass import Language, Violation, forms_of, from_text, validate
from passes.sil.pipeline import FRONT_END

LANGUAGES = {s.target.name: s.target for s in [*FRONT_END.checking, *FRONT_END.lowering[:-1]]}
ANYTHING = Language(
    "anything", "", Program, forms_of("languages.sil.forms", "languages.sil.lowered.forms")
)
MAIN = "(function main [env] (local env))"

BROKEN = [
    ("sil-surface", "[] (lambda [] 1)", "no parameter"),
    ("sil-surface", "[] -1", "negative"),
    ("sil-surface", "[(define %run 1)] 1", "reserved"),
    ("sil-unannotated", "[(define-annotated a 1 1)] a", "no AnnotatedDefinition"),
    ("sil-resolved", "[(define a (use a))] 1", "in scope"),
    ("sil-resolved", "[] (pair (let [(define a 1)] 1) (use a))", "in scope"),
    ("sil-resolved", "[(define a 1) (define a 2)] 1", "taken"),
    ("sil-without-lets", "[] (let [] 1)", "no Let"),
    ("sil-closed", "[(define a (open n))] (use a)", "reaches no parameter"),
    ("sil-closed", "[] (lambda [x] (complete-lambda [y] x))", "reaches no parameter"),
    ("sil-bounded", "[] (function-natural 2000001)", "out of range"),
    ("sil-without-strings", '[] "a"', "no String"),
    ("sil-without-lists", "[] (list)", "no List"),
    ("sil-paired", "[] 3", "with pairs"),
    ("sil-factored", "[] (function-natural 17)", "smaller ones"),
    ("sil-without-function-naturals", "[] (function-natural 1)", "no FunctionNatural"),
    ("sil-curried", "[] (lambda [x y] x)", "2 parameters"),
    ("sil-indexed", "[] (lambda [x] x)", "no Var"),
    ("sil-indexed", "[] (slot -1)", "out of range"),
    ("sil-without-ifs", "[] (if zero zero zero)", "no If"),
    ("sil-without-applications", "[] (apply zero zero)", "no Apply"),
    ("sil-without-complete-lambdas", "[] (complete-lambda [x] zero)", "no CompleteLambda"),
    ("sil-without-lambdas", "[] (lambda [x] zero)", "no Lambda"),
    ("sil-internal", "[] (slot 0)", "no Slot"),
    ("sil-without-gates", "[] (gate zero)", "no Gate"),
    ("sil-without-gates", r'[] "\{d800}"', "surrogate"),
    ("sil-split", "[] (defer env)", "no Defer"),
    ("sil-split", "[(constant a (left zero))] zero", "cannot compute"),
    ("sil-split", "[(constant a (global a))] zero", "no earlier constant"),
    ("sil-split", "[] (global a)", "no constant"),
    ("sil-split", "[(constant a zero)] (use a)", "is a constant"),
    ("sil-named-code", "[] (code a)", "no definition"),
    ("sil-functions", f"[{MAIN}] (call main)", "these arguments"),
    ("sil-functions", "[(function f [] (code f))] (call f)", "just an environment"),
    ("sil-functions", "[(function f [] (local x))] (call f)", "not in scope"),
    ("sil-functions", "[(function f [x] (bind [(x zero)] zero))] (call f zero)", "twice"),
    ("sil-functions", f"[{MAIN}] zero", "Call"),
]


@pytest.mark.parametrize(("language", "text", "words"), BROKEN)
def test_the_validator_rejects(language, text, words):
    with pytest.raises(Violation, match=words):
        validate(from_text(f"(program {text})", ANYTHING), LANGUAGES[language])


def test_every_language_is_tried():
    assert {language for language, _, _ in BROKEN} == set(LANGUAGES)
