"""Names and strings come through WebAssembly text, assembly and dumps intact."""

import pytest

import stepwell
from tests.driver.samples import bitc_main
from tests.harness import run_or_skip

NAMES = ["rax", "_start", "memory", "flush", "fd_write", "proc_exit", "λ", "i32", "nan", "inf"]
TEXT = '"\\\0\n;) # */ λ %s\t'
LITERAL = r'"\"\\\{0}\n;) # */ λ %s\t"'
PROGRAM = bitc_main(
    f"io.write_string(io.stdout, {LITERAL})",
    " + ".join(f"{name}(1)" for name in NAMES),
    before="".join(f"def {name}(eax: int32) = eax + 1\n" for name in NAMES),
)


@pytest.mark.parametrize("target", ["wasm", "x86-64"])
def test_awkward_names_and_strings_survive(target):
    settings = {"target": target, "optimise": False, "flags": {"g": []}}
    program = stepwell.loads(PROGRAM, 'a "b"\\ λ\n.bitc', **settings)
    for name, format in [("parse", "text"), ("anf", "json"), ("select-instructions", "text")]:
        program = stepwell.loads(program.after(name).dump(format), 'a "dump"\\ λ\n')
    assert run_or_skip(program) == (2 * len(NAMES), TEXT.encode(), b"")
