"""The command line's own way of importing must never run a pass as it was before an edit."""

import os
import subprocess
import sys

from tests.harness import ROOT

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
