"""What the shared tests have in common: the project's examples, and ways to run a program."""

import shutil
import signal
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from stepwell import UsageError
from stepwell.catalogue import declared_steps
from stepwell.examples import examples_in
from stepwell.snapshots import record_of
from stepwell.toolchain.native import is_x86_linux

ROOT = Path(__file__).parent.parent
DRIVER = [sys.executable, str(ROOT / "driver.py")]
ALL_EXAMPLES = examples_in(ROOT)
EXAMPLES = [example for example in ALL_EXAMPLES if not example.is_error]
SECONDS = 120  # only so that an endless loop ends

BEYOND_EXAMPLES = {
    # These act only on programs far larger than an example that a person can read.
    # `test_limits.py` in tests/wasm and tests/x86 shows them at work.
    "passes.wasm.spill_parameters",
    "passes.wasm.spill_locals",
    "passes.x86.flow.limit_pressure",
    # This one writes source lines into the program, and text dumps drop those. See tests/regions.
    "passes.regions.count_memory",
}
PASSES = {step.module: step for _, step in declared_steps() if step.module not in BEYOND_EXAMPLES}

# Tests with this mark run in one process, so that each example is compiled once for them all.
shares_records = pytest.mark.xdist_group("records")
cached_record = cache(record_of)

has_native_tools = is_x86_linux() and shutil.which("as") and shutil.which("ld")
needs_native_tools = pytest.mark.skipif(not has_native_tools, reason="needs x86 Linux and binutils")


def for_each(examples):
    return pytest.mark.parametrize("example", examples, ids=lambda example: example.name)


def run_or_skip(program, stdin=b""):
    if program.target == "x86-64" and not has_native_tools:
        pytest.skip("needs x86 Linux and binutils")
    try:
        return program.run(stdin, timeout=SECONDS)
    except UsageError as error:
        if program.target == "i386" and "cannot run" in str(error):
            pytest.skip(str(error))
        raise


def run_process(*words, command=DRIVER, **options):
    """The command line in a process of its own."""
    options.setdefault("input", b"")
    words = [*command, *map(str, words)]
    return subprocess.run(words, capture_output=True, timeout=SECONDS, **options)


def heed_ctrl_c():
    """For a child process: a shell's background jobs inherit ignoring it."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
