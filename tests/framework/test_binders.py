from collections.abc import Sequence

from nanopass import (
    Binder,
    NameSupply,
    Node,
    declared_names,
    free_names,
    node,
    rename_bound,
    rename_free,
)
from tests.framework.toy import And, Binding, Expr, Lambda, Let, Letrec, Var


def bindings():
    return [Binding("a", Var("b")), Binding("b", Var("a"))]


def test_a_parameter_is_bound_in_the_body_only():
    assert list(free_names(And(Lambda(["x"], And(Var("x"), Var("y"))), Var("x")))) == ["y", "x"]


def test_ordered_bindings_see_only_earlier_ones():
    assert list(free_names(Let(bindings(), Var("b")))) == ["b"]


def test_recursive_bindings_see_each_other():
    assert not free_names(Letrec(bindings(), Var("b")))


def test_renaming_free_names_stops_at_a_binder():
    tree = And(Var("x"), Lambda(["x"], Var("x")))
    assert repr(rename_free(tree, {"x": "z"})) == "(and z (lambda [x] x))"


def test_renaming_bound_names_follows_shadowing():
    tree = Let([Binding("x", Var("x")), Binding("x", Var("x"))], Var("x"))
    renamed = rename_bound(tree, NameSupply(tree).fresh)
    assert repr(renamed) == "(let [(x.1 x) (x.2 x.1)] x.2)"


@node
class Twins(Node):
    first: Binder
    second: Binder


@node(exports=["pairs"])
class Several(Node):
    pairs: Sequence[Twins]


@node(scope={"pattern": ["body"]})
class Match(Node):
    pattern: Several
    body: Expr


def test_one_node_may_declare_a_name_twice_and_the_last_is_seen():
    tree = Match(Several([Twins("x", "x"), Twins("y", "x")]), And(Var("x"), Var("y")))
    renamed = rename_bound(tree, NameSupply(tree).fresh)
    assert repr(renamed) == "(match (several (twins x.1 x.2) (twins y.1 x.3)) (and x.3 y.1))"


def test_renaming_nothing_shares_the_tree():
    tree = Letrec(bindings(), Var("c"))
    assert rename_free(tree, {"d": "e"}) is tree


def test_declared_names_lists_repeats():
    tree = Lambda(["a"], Let(bindings(), Var("a")))
    assert [name for name, _ in declared_names(tree)] == ["a", "a", "b"]
