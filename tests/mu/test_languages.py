"""Each language's validator refuses a good program with one small edit."""

from functools import cache

import pytest

import stepwell
from nanopass import Rejection, Violation, from_text, to_text, validate

TEXT = """
var g : char = 7
fn other [
]
fn main [
  var a : (array int 2)
  var b : int
  n/ECX <- copy %size(int)
  p/EAX <- advance a, 0
  *p <- add n
  {
    compare n, 5
    break-if <
    other
  }
]
"""

EDITS = [
    ("mu-parsed", "n 5)", "n 4294967296)", "literals-are-words"),
    ("mu-named", "(fn other", "(fn main", "distinct-declarations"),
    ("mu-well-formed", "(global g char", "(global g unknown", "sound-declared-types"),
    ("mu-well-formed", "(b int)", "(b (address int))", "sound-local-types"),
    ("mu-measured", "(literal 4 :size-of int)", "(size int)", "grammar"),
    ("mu-initialised", "char 7", "char 700", "fitting-initialisers"),
    ("mu-callable", "(fn main", "(fn mane", "has-main"),
    ("mu-recognised", "(call [] other", "(call [] another", "complete-calls"),
    ("mu-returning", "(return)", "", "ends-in-return"),
    ("mu-labelled", "(break block.1", "(break elsewhere", "labelled-jumps"),
    ("mu-resolved", "(b int)", "(a int)", "distinct-variables"),
    ("mu-located", "(stack a (array int 2))", "(stack a (array int 3))", "operands-as-declared"),
    ("mu-placed", "(add (through", "(mul (through", "encodable-operands"),
    ("mu-well-typed", "2)) 0)", "2)) 1)", "typed-statements"),
    ("mu-tracked", "(through p EAX", "(through p EBX", "registers-hold-their-types"),
    ("mu-short-lived", '(quote "*p <- add n")', "(print 1)", "short-lived-addresses"),
    ("mu-checked", '(quote "break-if <")', "(print 1)", "jumps-follow-compares"),
    ("mu-bare", "(return)", '(quote "]") (return)', "grammar"),
    ("mu-fused", "(call [] other)", "(break block.1 :when =)", "branches-keep-no-flags"),
    ("mu-framed", "(a -12)", "(a -4)", "complete-frames"),
    ("i386", "(add (mem EAX 0) ECX)", "(add 1 ECX)", "in-the-table"),
    ("i386", "(call other)", "(call another)", "symbols-defined-given-runtime"),
    ("i386-linked", "(call other)", "(call %print)", "symbols-defined"),
    ("i386-encoded", "(opcode 195)", "(opcode 195) (imm8 0)", "whole-instructions"),
    ("i386-resolved", ":address 134512896", ":address 134512900", "laid-out"),
]


@cache
def stages():
    return {
        stage.language.name: stage
        for target in ["i386", "wasm"]
        for stage in stepwell.loads(TEXT, lang="mu", target=target).stages()
    }


@pytest.mark.parametrize(("name", "old", "new", "rule"), EDITS)
def test_validator_rejects(name, old, new, rule):
    stage = stages()[name]
    text = " ".join(to_text(stage.tree, stage.language).split())
    assert old in text
    with pytest.raises(Rejection if rule == "grammar" else Violation) as caught:
        validate(from_text(text.replace(old, new), stage.language), stage.language)
    assert rule == "grammar" or caught.value.rule == rule


def test_every_language_has_an_edit():
    own = {name for name in stages() if name.startswith(("mu-", "i386"))}
    assert own == {name for name, *_ in EDITS}
