import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nanopass import Rejection, Source, find, from_text, to_text
from nanopass.text.grammar import difference_of, grammar_of
from nanopass.text.records import Tree, from_tree, to_tree
from tests.framework import toy
from tests.framework.toy import TOY, Function, Program, Var, parse

names = st.text() | st.sampled_from(["nothing", "true", "_", "12", ":exact", "+inf", "a b"])
atoms = st.one_of(
    st.builds(Var, names),
    st.builds(toy.Number, st.integers()),
    st.builds(toy.Nothing),
    st.builds(toy.Constant, st.text(), st.binary(), st.floats(), st.none() | names, st.booleans()),
)
expressions = st.recursive(
    atoms,
    lambda inner: st.one_of(
        st.builds(toy.Arithmetic, st.sampled_from(toy.Operator), inner, inner),
        st.builds(toy.Lambda, st.lists(names), inner),
        st.builds(toy.Let, st.lists(st.builds(toy.Binding, names, inner)), inner),
    ),
    max_leaves=8,
)


def through_json(program):
    return from_tree(Tree.from_json(to_tree(program).to_json()), TOY)


def fields(program):
    def plain(value):
        return "nan" if isinstance(value, float) and math.isnan(value) else value

    return [
        (type(node), [plain(getattr(node, f.name)) for f in node.form.fields if not f.holds_nodes])
        for node in find(program, toy.Node)
    ]


@settings(max_examples=30, derandomize=True, database=None, deadline=None)
@given(expressions)
def test_any_program_reads_back_from_text_and_json(body):
    program = Program([Function("f", body)])
    assert fields(from_text(to_text(program, TOY), TOY)) == fields(program)
    assert fields(through_json(program)) == fields(program)


def test_json_keeps_positions():
    [variable] = find(through_json(parse("f =\n  1 + x;")), Var)
    assert str(variable.span) == "test.toy:2:7"


def test_a_program_20000_deep_reads_back():
    program = parse("f = " + " + ".join("x" * 20_001) + ";")
    text = to_text(program, TOY)
    assert to_text(from_text(text, TOY), TOY) == text
    assert len(find(through_json(program), Var)) == 20_001


@pytest.mark.parametrize(
    "text",
    [
        "(program (function f (or 1 2)))",
        "(program (function f (and 1)))",
        "(program (function f (and 1 2 3)))",
        "(program (function f (and 1 2))",
        '(program (function f (constant "a',
        "(program) (program)",
    ],
)
def test_bad_text_gets_a_located_error(text):
    with pytest.raises(Rejection, match=r"dump:1:\d+: error: "):
        from_text(Source("dump", text), TOY)


def test_the_grammar_and_differences_come_from_the_declarations():
    assert "(and Expr Expr)" in grammar_of(TOY).replace("left:", "").replace("right:", "")
    assert "(and " not in grammar_of(toy.WITHOUT_AND)
    [line] = difference_of(toy.WITHOUT_AND)
    assert line.startswith("-") and "(and " in line
