"""Each Ephapax language refuses what the pass that makes it should have removed."""

import pytest

import stepwell
from nanopass import Source, Violation, from_text, to_text, validate
from passes.ephapax.pipeline import FRONT_END

STEPS = [*FRONT_END.checking, *FRONT_END.lowering]

# For each pass, a program that is not in its target language until the pass has run.
NOT_YET = {
    "flatten-lets": "1; 2",
    "wrap-script": "1",
    "check-declarations": "fn f(): I32 = 1 fn f(): I32 = 2",
    "expand-aliases": "type A = ()",
    "supply-units": "fn f(x: ()): () = f()",
    "join-calls": "fn f(x: I32, y: I32): I32 = f(1)(2)",
    "rename-variables": "let x = 1 in let x = 2 in x",
    "resolve-names": "fn f(): () = f()",
    "annotate-types": "fn f(): I32 = true",
    "check-escapes": 'drop(region r { String.new@r("") })',
    "check-closure-regions": 'region r { fn(u: ()) -> print(String.new@r("")) }',
    "check-main": "fn main(x: I32): I32 = x",
    "print-result": "1",
    "erase-ownership": "copy(1)",
    "expand-patterns": "let (a, b) = (1, 2) in a",
    "lower-logic": "true && false",
    "saturate-calls": "fn main(): () = main()",
}


def after(step, text):
    return stepwell.loads(text, lang="eph", target="interp").after(step)


@pytest.mark.parametrize(("name", "text"), NOT_YET.items())
def test_the_target_refuses_the_input(name, text):
    index = [step.name for step in STEPS].index(name)
    before = after(STEPS[index - 1].name, text).tree
    with pytest.raises(Violation):
        validate(before, STEPS[index].target)


def test_every_language_is_tried():
    tried = {step.target for step in STEPS if step.name in {*NOT_YET, "parse"}}
    assert tried == {step.target for step in STEPS[:-1]}


def test_the_parsed_language_has_no_blocks():
    with pytest.raises(Violation, match="has no Block"):
        validate(after("flatten-lets", "1; 2").tree, STEPS[0].target)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("(local x i32)", "(local x i64)"),
        ("(local x i32)", "(local y i32)"),
        ("(s (string r) :linear)", "(s (string r))"),
        (":regions [r]", ":regions [q]"),
        ("(i32 7)", "(i32 4294967296)"),
    ],
)
def test_a_wrong_annotation_is_refused(right, wrong):
    stage = after("annotate-types", "fn f(s: String@r, x: I32): I32 = drop(s); x + 7")
    text = to_text(stage.tree, stage.language)
    assert right in text
    edited = from_text(Source("edited", text.replace(right, wrong)), stage.language)
    with pytest.raises(Violation) as raised:
        validate(edited, stage.language)
    assert raised.value.rule == "well-typed"
