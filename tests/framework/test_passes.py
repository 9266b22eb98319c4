import pytest

from nanopass import (
    Check,
    DefinitionError,
    Options,
    Pass,
    PassFault,
    Rejection,
    Step,
    find,
    rule,
    top_down,
)
from nanopass.pipeline import check_connections, run_step
from tests.framework import toy
from tests.framework.toy import TOY, WITHOUT_AND, And, Atom, Function, If, Number, Var, parse


def step_of(definition, name="trial"):
    step = Step("tests.framework.toy", name=name)
    step.definition = definition
    return step


def run(definition, text):
    return run_step(step_of(definition), parse(text), Options()).program


def test_a_pass_rewrites_its_form_and_shares_the_rest():
    before = parse("f = 1 + 2; g = fun x -> x && 3;")
    after = toy.LowerAnd.apply(before)
    assert after.functions[0] is before.functions[0]
    assert repr(after.functions[1].body) == "(lambda [x] (if x 3 0))"


def test_new_nodes_get_the_position_of_the_one_rewritten():
    [conditional] = find(run(toy.LowerAnd, "f = 1;\ng = a && b;"), If)
    assert str(conditional.span) == str(conditional.otherwise.span) == "test.toy:2:5"


def test_forgetting_a_removed_form_fails_when_the_pass_is_defined():
    with pytest.raises(DefinitionError, match="Forgetful has no rule for And"):

        class Forgetful(Pass, source=TOY, target=WITHOUT_AND):
            pass


def test_a_rule_that_can_never_apply_fails_too():
    with pytest.raises(DefinitionError, match="can never apply"):

        class Late(Pass, source=WITHOUT_AND):
            @rule
            def conjunction(self, e: And):
                return e


def test_the_most_specific_rule_wins():
    class Zeros(Pass, source=TOY):
        @rule
        def atom(self, e: Atom):
            return Number(0)

        @rule
        def variable(self, e: Var):
            return e

    assert repr(run(Zeros, "f = x + 7;").functions[0].body) == "(add x 0)"


def test_a_list_is_spliced_and_fresh_names_restart_in_each_function():
    class Twice(Pass, source=TOY):
        @top_down
        def function(self, function: Function):
            return [Function(function.name, Var(self.fresh())) for _ in range(2)]

    names = [each.name for each in find(run(Twice, "f = 1; g = 2;"), Var)]
    assert names == ["t.1", "t.2", "t.1", "t.2"]


def test_bad_output_names_the_pass_the_rule_and_the_node():
    class Lazy(Pass, source=TOY, target=WITHOUT_AND):
        @rule
        def conjunction(self, e: And):
            return e

    with pytest.raises(PassFault) as fault:
        run(Lazy, "f = a && b;")
    for part in ("pass 'trial'", "rule 'grammar'", "(and a b)", "test.toy:1:5"):
        assert part in str(fault.value)


def test_a_crash_is_the_fault_of_the_pass_and_has_a_place():
    class Crash(Pass, source=TOY):
        @rule
        def number(self, e: Number):
            return Number(1 // e.value)

    with pytest.raises(PassFault, match=r"(?s)ZeroDivisionError.*test.toy:1:9"):
        run(Crash, "f = 1 + 0;")


def test_a_check_rejects_at_the_node_that_it_is_on():
    class NoZero(Check, source=TOY):
        @rule
        def number(self, e: Number):
            if not e.value:
                raise Rejection("zero")
            return e

    run(NoZero, "f = 1;")
    with pytest.raises(Rejection, match="test.toy:1:9: error: zero"):
        run(NoZero, "f = 1 + 0;")


def test_a_pipeline_must_connect():
    class Picky(Pass, source=toy.SCOPED):
        pass

    lower = step_of(toy.LowerAnd, "lower")
    check_connections([lower, step_of(toy.LowerAnd, "again")])
    with pytest.raises(DefinitionError, match="'lower' makes 'without-and'"):
        check_connections([lower, step_of(Picky)])
    with pytest.raises(DefinitionError, match="two steps are named 'lower'"):
        check_connections([lower, lower])


def test_a_program_20000_deep_is_rewritten():
    program = run(toy.LowerAnd, "f = " + " && ".join("x" * 20_001) + ";")
    assert len(find(program, If)) == 20_000


def test_a_subclass_inherits_what_a_pass_consumes():
    class Parent(Pass, source=TOY, target=WITHOUT_AND, consumes=[And]):
        pass

    class Child(Parent):
        pass

    assert Child.target is WITHOUT_AND
