"""A write that fails is a trap wherever the program runs, but a closed pipe ends it quietly."""

import io
import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

import stepwell
from stepwell.toolchain.wasm import assemble
from stepwell.toolchain.wasm_host import run_module
from tests.low.running import main, read, show, wat
from tests.x86.compiling import native

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")

PRINTS = "fn main [\n  var x : int\n  x <- copy 42\n  print x\n]\n"
REPORT = "trap: cannot write the output\n"


def full_disk():
    return os.open("/dev/full", os.O_WRONLY)


def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    return writing


ENDINGS = pytest.mark.parametrize(
    ("opened", "ending"), [(full_disk, (101, REPORT)), (closed_pipe, (141, ""))]
)


@contextmanager
def as_stdout(descriptor):
    usual = os.dup(1)
    os.dup2(descriptor, 1)
    try:
        yield
    finally:
        os.dup2(usual, 1)
        os.close(usual)
        os.close(descriptor)


@native
@ENDINGS
@pytest.mark.parametrize("target", ["x86-64", "i386"])
def test_an_executable(target, opened, ending, tmp_path):
    executable = tmp_path / "program"
    executable.write_bytes(stepwell.loads(PRINTS, lang="mu", target=target).build())
    executable.chmod(0o700)
    with open(opened(), "wb") as stdout:  # the child ignores SIGPIPE, as Python does
        done = subprocess.run(
            [executable], stdout=stdout, stderr=subprocess.PIPE, text=True, restore_signals=False
        )
    assert (done.returncode, done.stderr) == ending


@ENDINGS
def test_a_module(opened, ending, capfd):
    binary = stepwell.loads(PRINTS, lang="mu").build()
    with as_stdout(opened()):
        status = run_module(binary, None, 60).status
    assert (status, capfd.readouterr().err) == ending


def test_a_module_whose_host_flushes_after_a_stack_overflow(capfd):
    program = read(main(show("(i32 1)") + "(call _ f)") + "(function f [] _ (call _ f) (return _))")
    binary = assemble(wat(program))
    with as_stdout(full_disk()):
        status = run_module(binary, None, 60).status
    assert (status, capfd.readouterr().err) == (101, REPORT + "trap: stack overflow\n")


@pytest.mark.parametrize("stage", ["drop-quotes", "link-runtime"])
def test_an_interpreter(stage, capfd, monkeypatch):
    program = stepwell.loads(PRINTS, lang="mu").after(stage)
    with open(full_disk(), "w") as stdout:
        monkeypatch.setattr(sys, "stdout", stdout)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO()))
        status = program.interpret(None).status
    assert (status, capfd.readouterr().err) == (101, REPORT)
