"""Where `-o` may write, and what a failure leaves behind."""

import os
import signal
import tempfile
from pathlib import Path

import pytest

from stepwell import UsageError
from stepwell.scratch import scratch_folder
from stepwell.toolchain.tools import call
from tests.driver.samples import bitc_main, saved
from tests.harness import run_process

PASS = """
from nanopass import Pass
from passes.core.anf import Anf

class Mine(Pass, source=Anf.source, target=Anf.target):
    def run(self, program):
        return Anf.apply(program)
"""


@pytest.mark.parametrize(
    ("output", "cause"),
    [
        (".", "is a folder"),
        ("", "the name is empty"),
        ("missing/a.wat", "there is no folder 'missing'"),
        ("dangling", "there is no folder"),
        ("circle", "in a circle"),
    ],
)
def test_an_unwritable_output_gets_its_cause(cli, output, cause):
    os.symlink("missing/a.wat", "dangling")
    os.symlink("circle", "circle")
    status, _, err = cli(saved("a.sil"), "-o", output)
    assert status == 2
    assert cause in err


@pytest.mark.parametrize(
    "words",
    [
        "build a.sil -o ./a.sil",
        "a.sil -o link",
        "a.sil --prelude prelude.sil -o prelude.sil",
        "explore a.sil --replace-pass anf=mine.py -o mine.py",
        "src/main.bitc -o src/lib.bitc",
        "src/main.bitc lib.bitc -o src/lib.bitc",
        "reduce a.sil --input prelude.sil -o prelude.sil",
    ],
)
def test_no_input_is_replaced(cli, words):
    os.symlink(saved("a.sil"), "link")
    saved("prelude.sil", "one = 1")
    saved("mine.py", PASS)
    saved("src/main.bitc", bitc_main("lib.zero", before="import lib as lib"))
    saved("src/lib.bitc", "interface lib is\n  def zero = 0\n")
    output = Path(words.split()[-1])
    before = output.read_bytes()
    status, _, err = cli(*words.split())
    assert (status, output.read_bytes()) == (2, before)
    assert "is an input" in err


def test_an_output_may_be_named_like_the_command(cli):
    assert cli("-o", "compile", "--stop-after", "parse", "compile", saved("a.sil")).status == 0
    assert Path("compile").read_text().startswith("; stepwell dump")


def test_a_descriptor_is_added_to_and_its_file_kept(cli):
    with open(saved("log", "earlier\n"), "a") as log:
        cli(saved("a.sil"), "--stop-after", "parse", "-o", f"/dev/fd/{log.fileno()}")
    assert Path("log").read_text().startswith("earlier\n; stepwell dump")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_full_disk_is_reported(cli):
    status, _, err = cli(saved("a.sil"), "-o", "/dev/full")
    assert status == 2
    assert "No space left" in err


def test_a_failed_build_leaves_the_old_output(cli):
    assert cli("build", saved("a.sil", "main = x"), "-o", saved("out", "old")).status == 1
    assert Path("out").read_text() == "old"


def test_a_failed_write_leaves_the_old_output_and_no_litter(cli, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(os, "replace", refuse)
    assert cli("build", saved("a.sil"), "-o", saved("out", "old")).status == 2
    assert Path("out").read_text() == "old"
    assert sorted(os.listdir()) == ["a.sil", "out"]


def test_output_is_written_through_a_link(cli):
    os.symlink(saved("real", "old"), "link")
    assert cli(saved("a.sil"), "-o", "link").status == 0
    assert Path("link").is_symlink()
    assert "(module" in Path("real").read_text()


def test_a_full_scratch_disk_is_the_fault_of_no_pass():
    with pytest.raises(UsageError, match="File too large; set TMPDIR"), scratch_folder() as folder:
        call("sh", "-c", "ulimit -f 0; cat /dev/zero > big", folder=folder)


def test_ctrl_c_just_as_a_scratch_folder_is_made_leaves_none(tmp_path, monkeypatch):
    def make_and_interrupt(*arguments, make=tempfile.mkdtemp):
        folder = make(*arguments)
        signal.raise_signal(signal.SIGINT)
        return folder

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(tempfile, "mkdtemp", make_and_interrupt)
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job has none
    try:
        with pytest.raises(KeyboardInterrupt), scratch_folder():
            pass
    finally:
        signal.signal(signal.SIGINT, usual)
    assert os.listdir(tmp_path) == []


def test_redirected_standard_input_is_an_input_too(tmp_path):
    source = saved(str(tmp_path / "a.sil"))
    with open(source) as stdin:
        done = run_process("-", "--lang", "sil", "-o", source, input=None, stdin=stdin)
    assert (done.returncode, b"is an input" in done.stderr) == (2, True)
