import re

import pytest

from tests.limits.capped import needs_caps, run_capped
from tests.limits.excesses import DUMP, GROWTH, LITERALS, NESTING

pytestmark = needs_caps
SLOW = {"open_names.sil", "types.sil", "results.f2c", "instantiations.bitc"}
SLOW |= {excess.file for excess in NESTING} - {"brackets.eph", "brackets.dump"}


@pytest.mark.parametrize(
    "excess",
    [
        pytest.param(each, id=each.file, marks=[pytest.mark.slow] * (each.file in SLOW))
        for each in [*NESTING, *LITERALS, *GROWTH]
    ],
)
def test_a_program_past_a_limit_gets_a_short_located_error(excess, tmp_path):
    path = tmp_path / excess.file
    path.write_text(excess.text)
    ended = run_capped(path, *excess.words, megabytes=1000)
    message = ended.stderr.decode()
    assert (ended.returncode, ended.stdout) == (1, b""), message
    assert re.match(rf".+:\d+:\d+: error: .*{re.escape(excess.mentions)}", message)
    assert excess.file in message
    assert len(message) < 2000


@pytest.mark.parametrize(("name", "start", "megabytes"), [("a.mu", "", 16), ("a.dump", DUMP, 256)])
def test_a_file_past_the_limit_is_refused(name, start, megabytes, tmp_path):
    with (tmp_path / name).open("w") as file:
        file.write(start)
        file.truncate((megabytes << 20) + 1)
    ended = run_capped(tmp_path / name, megabytes=1000)
    assert ended.returncode == 1
    assert f"{megabytes} MiB" in ended.stderr.decode()
