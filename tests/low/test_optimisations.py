"""What each optimisation on Low does, and what it must leave alone."""

import pytest

from nanopass.text.printer import to_key
from passes.low.apply_identities import ApplyIdentities
from passes.low.build_trees import BuildTrees
from passes.low.remove_dead_sets import RemoveDeadSets
from tests.low.running import main, read


def after(optimisation, body):
    variables = "[(x i32) (y i32) (p i32)] i32 :locals [(t i32) (u i32)] :slots [(s 8)]"
    program = optimisation.apply(read(f"(function f {variables} {body}) {main('')}"))
    return program.functions[0]


def text_after(optimisation, body):
    return " ".join(to_key(s) for s in after(optimisation, body).body)


@pytest.mark.parametrize(
    ("before", "expected"),
    [
        (
            "(set t (add i32 x y)) (set u (load i32 t 0)) (return u)",
            "(return (load i32 (add i32 x y) 0))",
        ),
        ("(set t x) (return (add i32 t t))", "(return (add i32 x x))"),
        ("(set t (i32 1)) (loop l (store i32 p 0 t))", "(loop l (store i32 p 0 (i32 1)))"),
        (
            "(set t (add i32 x y)) (store i32 p 0 x) (return t)",
            "(store i32 p 0 x) (return (add i32 x y))",
        ),
    ],
)
def test_trees_are_built(before, expected):
    assert text_after(BuildTrees, before) == expected


@pytest.mark.parametrize(
    "body",
    [
        "(set t (add i32 x y)) (return (mul i32 t t))",
        "(set t (load i32 p 0)) (store i32 x 0 y) (return t)",
        "(set t (load i32 p 0)) (call _ main) (return t)",
        "(set t (add i32 x y)) (call x main) (return t)",
        "(set t (add i32 x y)) (loop l (store i32 p 0 t))",
        "(set t x) (loop l (store i32 p 0 t) (call x main))",
        "(set t x) (if y [(set t p)] []) (return t)",
        "(if y [(set t x)] [(set t p)]) (return t)",
    ],
)
def test_a_definition_stays_where_moving_it_is_wrong_or_costly(body):
    assert text_after(BuildTrees, body) == body


@pytest.mark.parametrize(
    ("before", "expected"),
    [
        ("(mul i32 (i32 65536) (i32 65537))", "(i32 65536)"),
        ("(lt i32 (i32 1) x)", "(gt i32 x (i32 1))"),
        ("(sub i32 (add i32 x (i32 3)) (i32 3))", "x"),
        ("(mul i32 (add i32 x (i32 1)) (i32 8))", "(add i32 (shl i32 x (i32 3)) (i32 8))"),
        ("(sub i32 x (add i32 y (i32 1)))", "(add i32 (sub i32 x y) (i32 -1))"),
        ("(div-u i32 x (i32 4))", "(shr-u i32 x (i32 2))"),
        ("(div i32 x (i32 4))", "(div i32 x (i32 4))"),
        ("(div i32 (i32 1) (i32 0))", "(div i32 (i32 1) (i32 0))"),
        ("(eq i32 (rem i32 x (i32 2)) (i32 0))", "(eq i32 (and i32 x (i32 1)) (i32 0))"),
        ("(eq i32 (lt i32 x y) (i32 0))", "(ge i32 x y)"),
        (
            "(eq i32 (lt f32 (bits f32 x) (bits f32 y)) (i32 0))",
            "(eq i32 (lt f32 (bits f32 x) (bits f32 y)) (i32 0))",
        ),
        ("(and i32 (load u8 p 0) (i32 255))", "(load u8 p 0)"),
        ("(extend8 i32 (load u8 p 0))", "(extend8 i32 (load u8 p 0))"),
        ("(extend8 i32 (add i32 (extend8 i32 x) y))", "(extend8 i32 (add i32 x y))"),
        (
            "(extend16 i32 (add i32 (extend8 i32 x) y))",
            "(extend16 i32 (add i32 (extend8 i32 x) y))",
        ),
        ("(wrap i32 (extend i64 x))", "x"),
        ("(bits i32 (load f32 p 4))", "(load i32 p 4)"),
        ("(truncate i32 (bits f32 (load u8 p 0)))", "(truncate i32 (bits f32 (load u8 p 0)))"),
    ],
)
def test_identities(before, expected):
    assert text_after(ApplyIdentities, f"(return {before})") == f"(return {expected})"


@pytest.mark.parametrize(
    ("before", "expected"),
    [
        ("(add i32 p (i32 8)) 4", "p 12"),
        ("(add i32 p (i32 -4)) 4", "p 0"),
        ("(add i32 p (i32 -8)) 4", "(add i32 p (i32 -8)) 4"),
        ("(add i32 p (i32 40000)) 0", "(add i32 p (i32 40000)) 0"),
        ("(add i32 (slot s) (i32 40000)) 0", "(slot s) 40000"),
    ],
)
def test_offsets(before, expected):
    assert (
        text_after(ApplyIdentities, f"(return (load u8 {before}))")
        == f"(return (load u8 {expected}))"
    )


def test_dead_sets_go_with_their_variables_and_slots():
    body = "(set t (slot s)) (if y [(set t (add i32 t x))] []) (call u main) (return x)"
    assert text_after(RemoveDeadSets, body) == "(call _ main) (return x)"
    function = after(RemoveDeadSets, body)
    assert not function.locals and not function.slots
