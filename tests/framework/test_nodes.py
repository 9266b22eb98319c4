import pytest

from nanopass import NameSupply, Node, Source, Span, at, contains, find, node, replace, walk
from tests.framework.toy import And, Atom, If, Lambda, Number, Var, parse


def test_sequences_are_stored_as_tuples():
    assert Lambda(iter("xy"), Var("x")).params == ("x", "y")


def test_a_wrong_child_is_named_where_the_node_is_built():
    with pytest.raises(TypeError, match="And.right takes Expr nodes, but was given 5"):
        And(Number(1), 5)


def test_find_gives_parents_first_and_can_skip_a_form():
    tree = And(Lambda(["x"], Var("x")), And(Var("y"), Number(1)))
    assert [each.name for each in find(tree, Var)] == ["x", "y"]
    assert [each.name for each in find(tree, Var, skip=Lambda)] == ["y"]
    assert find(tree, And)[0] is tree
    assert len(list(walk(tree))) == 6


def test_contains_knows_forms_and_sorts():
    tree = And(Number(1), Number(2))
    assert contains(tree, Atom)
    assert not contains(tree, Var, If)


def test_replace_keeps_the_span_and_shares_what_is_unchanged():
    span = Span(Source("a", "text"), 1, 2)
    with at(span):
        tree = And(Number(1), Number(2))
    assert replace(tree, left=tree.left) is tree
    changed = replace(tree, left=Var("x"))
    assert (changed.span, changed.right, changed.left.name) == (span, tree.right, "x")


def test_equal_interned_nodes_are_one_object():
    class Kind(Node, interned=True):
        pass

    @node
    class Sized(Kind):
        bits: int

    assert Sized(8) is Sized(8)
    assert Sized(8) is not Sized(16)


def test_fresh_names_avoid_those_in_the_tree():
    names = NameSupply(Lambda(["t.1"], Var("t.3")))
    assert [names.fresh(), names.fresh("t.9"), names.fresh("x")] == ["t.2", "t.4", "x.1"]
    assert [names.claim("y"), names.claim("y")] == ["y", "y.1"]


def test_parsed_nodes_know_their_place():
    [variable] = find(parse("f = 1;\ng = 2 +  x;"), Var)
    assert str(variable.span) == "test.toy:2:10"
