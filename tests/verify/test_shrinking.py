"""The shrinker knows a language only by its declaration, so it is tried on one made up here."""

from collections.abc import Sequence
from typing import Annotated

from nanopass import (
    IN_ORDER,
    Binder,
    Language,
    Name,
    Node,
    Text,
    find,
    from_text,
    node,
    to_text,
    validate,
    well_scoped,
)
from stepwell.reducing.sequences import thin_out
from stepwell.reducing.shrinking import shrink


class Expr(Node):
    pass


class Stmt(Node):
    pass


@node(bare=True)
class Var(Expr):
    name: Name


@node(bare=True)
class Number(Expr):
    value: int


@node
class Minus(Expr):
    left: Expr
    right: Expr


@node
class Let(Stmt):
    name: Binder
    value: Expr


@node
class Say(Stmt):
    text: Text
    value: Expr


@node
class Repeat(Stmt):
    times: Expr
    body: Annotated[Sequence[Stmt], IN_ORDER]


@node
class Script(Node):
    body: Annotated[Sequence[Stmt], IN_ORDER]


SCRIPTS = Language("scripts", "", Script, [Var, Number, Minus, Let, Say, Repeat], [well_scoped()])
TEXT = """(script (let a 700) (let b (minus a 3)) (say "hello" b)
            (repeat b (let c (minus b a)) (say "a needle!" (minus c 12))) (say "bye" a))"""


def shrunk(predicate, **options):
    def checked(tree):
        validate(tree, SCRIPTS)
        return predicate(tree)

    result = shrink(from_text(TEXT, SCRIPTS), SCRIPTS, checked, **options)
    return " ".join(to_text(result, SCRIPTS).split())


def test_it_unwraps_and_simplifies():
    result = shrunk(lambda tree: any("!" in say.text for say in find(tree, Say)))
    assert result == '(script (say "!" 0))'


def test_it_keeps_the_definition_of_a_name_that_must_stay():
    assert shrunk(lambda tree: bool(find(tree, Var))) == "(script (let a 0) (let b a))"


def test_it_lowers_numbers():
    result = shrunk(lambda tree: any(number.value > 20 for number in find(tree, Number)))
    assert result == "(script (let a 21))"


def test_without_time_it_gives_the_tree_back():
    assert shrunk(lambda _: True, seconds=-1) == " ".join(TEXT.split())


def test_thinning_finds_scattered_items():
    assert thin_out(range(1000), lambda kept: {3, 500, 501} <= set(kept)) == [3, 500, 501]
