"""Each language's validator rejects what the language has ruled out, and each late stage runs."""

from functools import cache

import pytest

import stepwell
from nanopass import Violation, from_text, to_text, validate
from passes.bitc.pipeline import FRONT_END

PROGRAM = """
import bitc.main as main
provide bitc.main main
(defthm truth true)
(enable truth)
(def (sign n) (cond ((< n 0) (return -1)) (otherwise 1)))
unboxed repr R { A { k : uint8 } where k == 1 }
object Shape { sides : method () -> int32 }
boxed struct Square { sides : method () -> int32 }
def Square.sides(self) = 4
trait Two('a) { two : fn('a) -> int32 }
instance Two(char) { two = lambda(c) 2 }
def first((a, b)) = a
def main.main(argv) in
  def same(x) = x
  def total = convert(1.5)
  def v = vector(same(1), sign(-3))
  loop i = 0 then i + 1 until i == v.length in
    when true and same(true) do total := total + v[i]
  letrec knot = (lambda() knot.snd, 3) in total := total + knot.fst()
  switch o = some(two('c')) case some in total := total + o.value otherwise ()
  try first((total, ())) + Shape(Square()).sides() + convert(sizeof(R)) catch e otherwise 0
"""
STATUS = 11
STEPS = [*FRONT_END.checking, *FRONT_END.lowering][:-1]
MAKERS = [step for step in STEPS if step.source is not step.target]

# For a language that removes no form: an edit to its dump that an invariant must refuse.
EDITS = {
    "bitc-tokens": ('(float "1.5")', '(float "1,5")', "valid-literals"),
    "bitc-parsed": ("(and true (apply same true))", "(and)", "complete-forms"),
    "bitc-imported": ("(import bitc.main", "(import absent", "interfaces-first"),
    "bitc-linked": ("(unit %bitc.main", "(unit %bitc.other", "library-present"),
    "bitc-unique-locals": ("(lambda [x] x)", "(lambda [x x] x)", "unique-variables"),
    "bitc-resolved": ("(global sign)", "(global sine)", "names-known"),
    "bitc-complete-instances": ("(def two", "(def three", "methods-in-order"),
    "bitc-saturated": ("(global sign)", "(global some)", "constructors-applied"),
    "bitc-leg-fields": ("(field o some value)", "(field o none value)", "names-known"),
    "bitc-typed": ("(char 99)", "true", "well-typed"),
    "bitc-monomorphic-locals": (
        "(let [(same ",
        "(let [(unused unit :type unit :variables [z]) (same ",
        "locals-have-one-type",
    ),
    "bitc-instantiated": ("(global Two.two<char>)", "(global two)", "image-well-typed"),
    "bitc-concrete-data": ("(repr R", "(exception R", "one-exception-type"),
    "bitc-tagged": ("(repr R", "(repr R :tag (_ word)", "tags-are-fields"),
    "bitc-direct-calls": (
        "(call Square.sides",
        "(apply (global Square.sides)",
        "functions-are-called",
    ),
    "bitc-recursive-lambdas": ("(let [(knot", "(let-rec [(knot", "letrec-binds-lambdas"),
    "bitc-declared-mutables": (" :mutable", "", "written-variables-are-mutable"),
}


@cache
def stages():
    found, program = {}, stepwell.loads(PROGRAM, lang="bitc", target="interp")
    for step in STEPS:
        found[step] = program, (program := program.after(step.name))
    return found


@pytest.mark.parametrize("step", MAKERS, ids=lambda step: step.target.name)
def test_validator_rejects(step):
    before, after = stages()[step]
    if step.target.name not in EDITS:
        with pytest.raises(Violation, match=f"'{step.target.name}' has no"):
            validate(before.tree, step.target)
        return
    old, new, rule = EDITS[step.target.name]
    text = " ".join(to_text(after.tree, step.target).split())
    assert old in text
    with pytest.raises(Violation) as caught:
        validate(from_text(text.replace(old, new), step.target), step.target)
    assert caught.value.rule == rule


@pytest.mark.parametrize(
    "step", [step for step in STEPS if step.target.interpreter], ids=lambda step: step.name
)
def test_stage_runs(step):
    assert stages()[step][1].interpret().status == STATUS
