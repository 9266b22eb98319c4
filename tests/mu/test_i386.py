"""The executable, the listing and the emulator."""

import random
import re

import pytest

import stepwell
from languages.mu.i386.addresses import BASE, Addresses
from languages.mu.i386.forms import Instruction
from nanopass import find
from tests.fuzz.generators.mu import generate
from tests.harness import ROOT, run_or_skip
from tests.mu.disassembly import disassemble, intel_text, needs_objdump

EXAMPLES = [path for path in (ROOT / "examples/mu").rglob("*.mu") if path.parent.name != "errors"]
TEXTS = {path.stem: path.read_text("utf-8") for path in sorted(EXAMPLES)}
TEXTS["random"] = generate(random.Random(1))


def translated(name):
    return stepwell.loads(TEXTS[name], lang="mu", target="i386")


@needs_objdump
@pytest.mark.parametrize("name", TEXTS)
def test_objdump_reads_the_intended_instructions(name, tmp_path):
    program = translated(name)
    (tmp_path / "program").write_bytes(program.build())
    stages = {stage.language.name: stage.tree for stage in program.stages()}
    address_of = Addresses(stages["i386-resolved"]).of
    intended = [intel_text(each, address_of) for each in find(stages["i386-linked"], Instruction)]
    assert list(disassemble(tmp_path / "program", "-d").values()) == intended


def test_the_listing_shows_each_source_line_with_named_fields():
    lines = [" ".join(line.split()) for line in translated("triangle").compile().splitlines()]
    following = lines[lines.index("# i <- copy n") + 1]
    assert following[9:] == (
        "8b 4c 25 08 8b/opcode/mov 1/mod 1/r32/ECX 4/rm32/SIB"
        " 0/scale 4/index/none 5/base/EBP 8/disp8"
    )


def test_the_listing_and_the_file_hold_the_same_bytes():
    program = translated("squares")
    image = program.build()
    rows = re.findall(r"^ +(\w{8})  ((?:\w\w )*\w\w)(?:  |$)", program.compile(), re.MULTILINE)
    assert len(rows) > 100
    for address, text in rows:
        assert image[int(address, 16) - BASE :].startswith(bytes.fromhex(text))


def test_a_large_global_takes_no_room_in_the_file():
    text = 'var big : (array char 100000000) = "hi"\nfn main [\nwrite 1, big, 3\n]'
    program = stepwell.loads(text, lang="mu", target="i386")
    assert len(program.build()) < 10_000
    assert run_or_skip(program).stdout == b"hi\0"


@pytest.mark.parametrize("step", ["select-instructions", "encode-instructions", "resolve-symbols"])
def test_the_emulator_runs_each_stage(step):
    assert translated("tree_sort").after(step).interpret(b"stepwell").stdout == b"eellpstw\n"


def test_the_emulator_reports_traps():
    text = "fn main [\nvar r : (ref int)\nfree r\n]"
    stage = stepwell.loads(text, lang="mu", target="i386").after("resolve-symbols")
    assert stage.interpret(b"").trap == "null ref"
