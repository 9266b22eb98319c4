"""The command line's own way of importing must never run stale or damaged bytecode."""

import os
import subprocess
import sys

from tests.harness import ROOT, run_process

IMPORTING = """
import sys, passes
from stepwell import quick_imports
passes.__path__.insert(0, sys.argv[1])
quick_imports.install()
from passes.trial import edited
print(edited.VALUE, edited.__file__, type(edited.__loader__).__module__)
"""


def test_an_edit_shows_in_the_next_run(tmp_path):
    (tmp_path / "trial").mkdir()
    (tmp_path / "trial" / "__init__.py").touch()
    module = tmp_path / "trial" / "edited.py"
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    for value in (1, 2):
        module.write_text(f"VALUE = {value}")
        os.utime(module, (value, value))
        for _ in ("fills the cache", "reads it"):
            command = [sys.executable, "-c", IMPORTING, tmp_path]
            printed = subprocess.check_output(command, cwd=ROOT, env=environment, text=True)
            assert printed == f"{value} {module} stepwell.quick_imports\n"


def test_bytecode_that_a_full_disk_cut_short_is_made_again(tmp_path):
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"}
    environment.pop("PYTHONPYCACHEPREFIX", None)
    first = run_process("--version", env=environment)
    [bytecode] = tmp_path.rglob("nanopass/nodes.*.pyc")
    bytecode.write_bytes(bytecode.read_bytes()[:512])
    second = run_process("--version", env=environment)
    assert (second.returncode, second.stdout, second.stderr) == (0, first.stdout, b"")
    assert len(bytecode.read_bytes()) > 512
