"""With `-g`, gdb stops at source lines, steps through them, and finds every frame."""

import re
import shutil
import subprocess

import pytest

import stepwell
from tests.x86.compiling import native

SOURCE = """\
proc product(n: int): int {
  if (iszero(n)) return 1;
  else {
    var below = product(dec(n));
    var result = n * below;
    return result;
  }
}
var answer = product(3);
return answer * 2;
"""


@native
@pytest.mark.skipif(not shutil.which("gdb"), reason="needs gdb")
def test_gdb_steps_through_the_source(tmp_path):
    source, executable = tmp_path / "my λ.f2c", tmp_path / "program"
    source.write_text(SOURCE)
    program = stepwell.load(source, target="x86-64", optimise=False, flags={"g": []})
    executable.write_bytes(program.build())
    executable.chmod(0o700)
    commands = ["break 9", "run", "step", "tbreak 5", "continue", "backtrace", "next", "continue"]
    words = [word for command in ["list product", *commands] for word in ("-ex", command)]
    session = subprocess.run(
        ["gdb", "-q", "-nx", "-batch", *words, executable], capture_output=True, timeout=60
    )
    output = session.stdout.decode(errors="replace").split("Breakpoint 1,")[1]
    frames = re.findall(r"^#\d .*?(\S+) \(\)(?: at .*:(\d+))?", output, re.MULTILINE)
    assert frames[:4] == [("product", "5"), ("product", "4"), ("product", "4"), ("top_level", "9")]
    assert frames[-1] == ("_start", "")
    start, inside, *later = re.findall(r"^(\d+)\t", output, re.MULTILINE)
    assert (start, later) == ("9", ["5", "6"]) and inside in ("1", "2")
    assert "12\n" in output
