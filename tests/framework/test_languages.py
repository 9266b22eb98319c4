import pytest

from nanopass import DefinitionError, Verdicts, Violation, validate
from tests.framework import toy
from tests.framework.toy import And, Function, If, Number, Program, Var, parse


def broken_rule(program, language):
    with pytest.raises(Violation) as caught:
        validate(program, language)
    return caught.value.rule, caught.value.message


def test_a_removed_form_is_refused():
    assert broken_rule(parse("f = 1 && 2;"), toy.WITHOUT_AND) == (
        "grammar",
        "the language 'without-and' has no And",
    )


def test_a_narrowed_field_is_refused_even_after_passing_a_wider_language():
    program = Program([Function("f", If(And(Var("a"), Var("b")), Number(1), Number(2)))])
    validate(program, toy.TOY)
    assert "If.test is Atom" in broken_rule(program, toy.FLAT)[1]


def test_a_plain_field_of_the_wrong_type_is_refused():
    assert "Number.value is int" in broken_rule(Program([Function("f", Number("1"))]), toy.TOY)[1]


def test_invariants_are_inherited_and_named():
    assert broken_rule(parse("f = x;"), toy.UNIQUE)[0] == "variables-in-scope"
    assert broken_rule(parse("f = fun x -> fun x -> x;"), toy.UNIQUE)[0] == "unique-variables"
    validate(parse("f = fun x -> x; g = fun x -> x;"), toy.UNIQUE)


def test_a_language_includes_its_restrictions_only():
    for tighter in (toy.SCOPED, toy.WITHOUT_AND, toy.FLAT):
        assert toy.TOY.includes(tighter)
        assert not tighter.includes(toy.TOY)


def test_a_wrong_declaration_fails_at_once():
    with pytest.raises(DefinitionError, match="removes And"):
        toy.WITHOUT_AND.extend("again", "", remove=[And])
    with pytest.raises(DefinitionError, match="If has no 'condition'"):
        toy.TOY.extend("misspelt", "", narrow={(If, "condition"): Var})


def test_a_verdict_lasts_until_its_context_changes():
    verdicts, functions = Verdicts(), parse("f = 1; g = 2;").functions
    assert len(list(verdicts.unchecked(functions, "context"))) == 2
    assert not list(verdicts.unchecked(functions, "context"))
    assert len(list(verdicts.unchecked(functions, "another"))) == 2


def test_a_failed_unit_gets_no_verdict():
    program = parse("f = fun x -> fun x -> x;")
    assert broken_rule(program, toy.UNIQUE) == broken_rule(program, toy.UNIQUE)
