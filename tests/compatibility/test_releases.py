"""What earlier releases wrote and offered still works. Never edit the stored files to pass."""

from pathlib import Path

import pytest

import stepwell
from tests.compatibility.store import RELEASES, offered_names
from tests.harness import run_or_skip

DUMPS = [path for path in sorted(RELEASES.glob("*/dumps/*")) if path.suffix != ".stdout"]
USER_PASSES = sorted(Path(__file__).parent.glob("passes/*.py"))
ALIASES = "fn f(n: I32): I32 = let m = n in let k = m in k * 7\nfn main(): I32 = f(6)\n"


def test_this_release_is_recorded():
    assert (RELEASES / stepwell.__version__).is_dir(), "see docs/compatibility.md"


@pytest.mark.parametrize("names", sorted(RELEASES.glob("*/names.txt")), ids=lambda p: p.parent.name)
def test_no_name_is_withdrawn(names):
    assert set(names.read_text("utf-8").splitlines()) - set(offered_names()) == set()


@pytest.mark.parametrize("dump", DUMPS, ids=lambda path: f"{path.parts[-3]}/{path.name}")
def test_a_stored_dump_still_runs(dump):
    assert run_or_skip(stepwell.load(dump)) == (0, dump.with_suffix(".stdout").read_bytes(), b"")


@pytest.mark.parametrize("path", USER_PASSES, ids=lambda path: path.name)
def test_a_users_pass_still_works(path):
    """Each file is named after the pass that it replaces."""
    name, changes = path.stem.replace("_", "-"), []

    def note(stage):
        if stage.step.name == name:
            changes.append(stage.program is not stage.before)

    program = stepwell.loads(ALIASES, lang="eph", replace_passes={name: path}, on_stage=note)
    assert program.run() == (0, b"42\n", b"")
    assert changes == [True]
