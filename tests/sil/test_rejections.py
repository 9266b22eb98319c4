"""What SIL's front end refuses, where, and in which words."""

import pytest

import stepwell
from passes.sil.functions import index_variables
from passes.sil.syntax import surface_grammar


def rejection(text, lang="sil", **flags):
    with pytest.raises(stepwell.Rejection) as caught:
        stepwell.loads(text, lang=lang, flags=flags).check()
    return caught.value


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("-- nothing", 1, "no definition"),
        ("other = 1", 1, "'main'"),
        ("main = 1 {- {- -}", 10, "never closed"),
        ('main = "open', 8, "does not end"),
        (r'main = "a\q"', 10, "unknown escape"),
        (r'main = "\1114112"', 9, "at most 1114111"),
        ("main = é", 8, "unexpected character"),
        ("main = _x", 8, "unexpected character"),
        ("main = [1,]", 11, "unexpected ']'"),
        ("main = \\ -> 1", 10, "expected name"),
        ("main = f \\x -> x", 10, "needs parentheses"),
        ("main = left if 1 then 2 else 3", 13, "needs parentheses"),
        ("main : a : b = 1", 10, "unexpected ':'"),
        ("main = {main, 0}", 9, "'main' is not defined here"),
        ("main = if 1 then 2 else never", 25, "'never' is not defined"),
        ("main = {let a = 1 in a, a}", 25, "'a' is not defined here"),
        ("a = n main = let n = 1 in a", 5, "'n' is not defined"),
        ("main = \\x -> #y -> x", 20, "'x' cannot be reached"),
        ("main = \\x -> let a = x in #y -> a", 22, "'x' cannot be reached"),
        ("main = \\x -> let a = x in #x -> a", 22, "'x' cannot be reached"),
        ("a = n main = \\n -> #y -> a", 5, "'n'"),
        ("main = 2000001", 8, "limit"),
        ("main = $2000001", 8, "limit"),
        ("main = " + "9" * 5000, 8, "limit"),
        ('main = "' + "a" * 100_001 + '"', 8, "limit"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_surface_errors_are_located(text, column, words):
    error = rejection(text)
    assert words in error.message
    assert (error.span.line, error.span.column) == (1, column)


@pytest.mark.parametrize(
    ("text", "words"),
    [("{0, 1}", "no number but 0"), ("lefty env", "did you mean 'left'"), ("0 0", "unexpected")],
)
def test_internal_errors(text, words):
    assert words in rejection(text, "isil").message


def test_an_unused_definition_needs_only_syntax():
    program = stepwell.loads("a = b (#x -> y) 99999999999 main = 1", lang="sil", target="interp")
    assert program.run().stdout == b"1\n"


def test_an_error_in_the_prelude_names_the_prelude(tmp_path):
    prelude = tmp_path / "prelude.sil"
    prelude.write_text("\nbroken = missing")
    span = rejection("main = broken", prelude=[str(prelude)]).span
    assert (span.source.name, span.line) == (str(prelude), 2)


def test_a_prelude_may_be_empty_or_define_main(tmp_path):
    (tmp_path / "empty.sil").write_text("")
    (tmp_path / "main.sil").write_text("main = 4")
    flags = {"prelude": [str(tmp_path / "empty.sil"), str(tmp_path / "main.sil")]}
    assert stepwell.loads("a = 1", lang="sil", target="interp", flags=flags).run().stdout == b"4\n"
    assert "no definition" in rejection("-- nothing", **flags).message


def test_too_many_arguments_are_refused(monkeypatch):
    monkeypatch.setattr(surface_grammar, "MAX_NESTING", 3)
    assert rejection("main = 0 1 2 3 4").span.column == 16


def test_exponentially_many_copies_are_refused(monkeypatch):
    monkeypatch.setattr(index_variables, "MAX_COPIED_NODES", 5000)
    names = [f"p{index}" for index in range(24)]
    lines = [f"d0 = [{', '.join(names)}]"]
    lines += [f"d{i + 1} = {{d{i}, \\{name} -> d{i}}}" for i, name in enumerate(names)]
    lines.append(f"main = \\{' '.join(names)} -> d24")
    assert "copied nodes" in rejection("\n".join(lines)).message
