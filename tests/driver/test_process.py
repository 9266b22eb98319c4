"""What only a process of its own shows: pipes, signals, the locale and the hash seed."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from subprocess import PIPE

import pytest

import stepwell
from tests.driver.samples import SAMPLES, bitc_main, saved
from tests.harness import (
    DRIVER,
    EXAMPLES,
    ROOT,
    SECONDS,
    heed_ctrl_c,
    needs_native_tools,
    run_process,
)

TARGETS = ["interp", "wasm", pytest.param("x86-64", marks=needs_native_tools)]
ENDLESS = bitc_main(
    "loop i: int32 = 0 then i until i > 0 in", '  io.write_string(io.stdout, "again\\n")', "0"
)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@contextmanager
def start_endless(target):
    words = [*DRIVER, "run", saved("a.bitc", ENDLESS), "--target", target]
    with subprocess.Popen(words, stdout=PIPE, stderr=PIPE, preexec_fn=heed_ctrl_c) as process:
        try:
            assert process.stdout.readline() == b"again\n"
            yield process
        finally:
            process.kill()


def test_a_dash_is_standard_input_and_nothing_is_left_behind():
    dump = run_process("-", "--lang", "sil", "--stop-after", "anf", input=SAMPLES["sil"].encode())
    assert run_process("run", "-", input=dump.stdout).stdout == b"42\n"
    assert os.listdir() == []


@pytest.mark.parametrize("target", TARGETS)
def test_a_closed_pipe_ends_a_run_quietly(target):
    with start_endless(target) as process:
        process.stdout.close()
        assert process.wait(SECONDS) in (141, -signal.SIGPIPE)
        assert process.stderr.read() == b""


@pytest.mark.parametrize("target", TARGETS)
def test_ctrl_c_ends_a_run_quietly(target):
    with start_endless(target) as process:
        process.send_signal(signal.SIGINT)
        _, errors = process.communicate(timeout=SECONDS)
        assert (process.returncode, errors) == (130, b"")


@needs_native_tools
def test_killing_the_driver_ends_the_program():
    with start_endless("x86-64") as process:
        process.kill()
        process.communicate(timeout=SECONDS)  # which ends once no process holds the pipes
        assert process.returncode == -signal.SIGKILL


ASCII_ONLY = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}


def test_the_locale_changes_no_file_name_in_a_dump():
    done = run_process(saved("ü.bitc"), "--stop-after", "parse", env=ASCII_ONLY)
    assert '"ü.bitc"' in done.stdout.decode()


def test_a_message_may_quote_half_a_surrogate_pair():
    dump = stepwell.load(saved("a.bitc")).after("parse").dump()
    done = run_process("check", "-", input=dump.replace("write_int", r'"\{d800}"').encode())
    assert done.returncode == 1
    assert done.stderr.startswith(b"<stdin>:") and b"\\ud800" in done.stderr


def test_the_locale_changes_no_message():
    done = run_process("check", saved("ü.sil", 'main = {"λ", ?}'), env=ASCII_ONLY)
    assert done.stderr.decode().splitlines()[:2] == [
        "ü.sil:1:14: error: unexpected character '?'",
        ' 1 | main = {"λ", ?}',
    ]


def test_starting_imports_only_the_pipeline_in_use():
    command = [sys.executable, "-X", "importtime", DRIVER[1]]
    lines = run_process(saved("a.sil"), command=command).stderr.decode().splitlines()
    imported = {line.split("|")[-1].strip() for line in lines}
    assert "languages.core.forms" in imported
    unused = ("languages.bitc", "languages.x86", "wasmtime", "dataclasses_json", "rich")
    assert [name for name in imported if name.startswith(unused)] == []


DIGESTS = """
import hashlib, sys
from stepwell.examples import loaded
from tests.harness import EXAMPLES
for example in [example for example in EXAMPLES if example.name in sys.argv]:
    for target in example.targets:
        with loaded(example.path, [*example.words, "--target", target]) as program:
            print(example.name, target, hashlib.sha256(program.compile().encode()).hexdigest())
"""


def test_the_hash_seed_changes_no_output():
    by_size = sorted(EXAMPLES, key=lambda example: example.path.stat().st_size)
    largest = {example.path.parent: example.name for example in by_size}.values()

    def digests(seed):
        command, environment = [sys.executable, "-c", DIGESTS], {"PYTHONHASHSEED": seed}
        done = run_process(*largest, command=command, cwd=ROOT, env=os.environ | environment)
        assert done.stdout, done.stderr
        return done.stdout.splitlines()

    assert digests("1") == digests("2")
