import pytest

from nanopass import DefinitionError, Rejection, Source
from nanopass.parsing import Grammar
from tests.framework.toy import Number, lexicon, parse


def test_precedence_and_lists():
    body = parse("f = fun a, b -> 1 + 2 * 3 && a;").functions[0].body
    assert repr(body) == "(lambda [a b] (and (add 1 (mul 2 3)) a))"


def test_comments_nest():
    assert repr(parse("f = {- a {- b -} c -} 1;").functions[0].body) == "1"


@pytest.mark.parametrize(
    ("text", "place"), [("f = 1 +;", "1:8"), ("f = 1 $ 2;", "1:7"), ("f = 1;\n{- open", "2:1")]
)
def test_a_syntax_error_has_its_place(text, place):
    with pytest.raises(Rejection, match=f"test.toy:{place}: error: "):
        parse(text)


def test_an_unexplained_conflict_is_refused():
    grammar = Grammar("ambiguous", start="expr")
    grammar.rule("expr : NUMBER")(Number)
    grammar.rule("expr : expr '+' expr")(lambda left, right: left)
    source = Source("a", "1")
    with pytest.raises(DefinitionError, match="conflict"):
        grammar.parse(source, lexicon.scan(source), Number)
