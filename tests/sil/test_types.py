"""The type system behind `--typecheck`."""

import pytest

import stepwell
from passes.sil import check_types


def has_type(text, lang):
    try:
        stepwell.loads(text, lang=lang, flags={"typecheck": []}).check()
    except stepwell.Rejection as rejection:
        assert "type" in rejection.message
        assert rejection.span is not None
        return False
    return True


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("left right 0", True),
        ("gate {{0, 0}, 0}", True),
        ("gate defer 0", False),
        ("abort {0, defer 0}", False),
        ("left defer 0", False),
        ("withenv 0", False),
        ("withenv env", False),  # the program starts in an environment of data
        ("defer withenv env", True),
        ("withenv {gate 0, {defer 0, defer env}}", True),
        ("withenv {gate 0, {defer 0, 0}}", False),
        ("defer withenv {gate 0, {env, left env}}", True),  # a cycle through pairs is data
        ("defer withenv {gate 0, {env, {env, defer 0}}}", False),
        ("defer withenv {env, env}", False),
        ("left {0, defer withenv {env, env}}", False),  # though the result does not show it
        ("defer {withenv {gate 0, {env, left env}}, withenv right env}", False),
    ],
)
def test_internal_programs(text, expected):
    assert has_type(text, "isil") is expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"id = #x -> x  main = {id 1, id id}", True),
        (r"main = (\id -> {id 1, id (#x -> x)}) (#x -> x)", False),
        (r"main = \f -> f f", False),
        (r"main = 3 1", False),
        (r"main = if \x -> x then 1 else 2", False),
        (r"main = $2000 (\n -> {n, 0}) 0", True),
        (r"main = $1 (\n -> \m -> m) 0", True),
        (r"main = $17 (\n -> \m -> m) 0", False),
        (r"bad = \f -> f f  main = 1", True),
    ],
)
def test_surface_programs(text, expected):
    assert has_type(text, "sil") is expected


def test_a_type_that_doubles_is_refused(monkeypatch):
    monkeypatch.setattr(check_types, "MAX_COPIED_TYPES", 10_000)
    lines = [r"d0 = #x -> x", *(f"d{i + 1} = {{d{i}, d{i}}}" for i in range(40)), "main = d40"]
    with pytest.raises(stepwell.Rejection, match="limit"):
        stepwell.loads("\n".join(lines), lang="sil", flags={"typecheck": []}).check()


@pytest.mark.parametrize(
    ("first", "link", "main"),
    [
        ("n", "{D, D}", r"\n -> D"),
        (r"\x -> x", r"\x -> {D x, D x}", "D 1"),
        (r"\x -> {x, 0}", r"\x -> if x then D {x, 0} else D 1", "D 0"),
    ],
)
def test_equal_types_stay_shared_along_a_chain_that_doubles(monkeypatch, first, link, main):
    monkeypatch.setattr(check_types, "MAX_COPIED_TYPES", 10_000)
    lines = [f"d0 = {first}", *(f"d{i + 1} = {link.replace('D', f'd{i}')}" for i in range(40))]
    assert has_type("\n".join([*lines, f"main = {main.replace('D', 'd40')}"]), "sil")
