import sys

import pytest

import stepwell
from languages.sil.interpreter import internal
from tests.harness import needs_native_tools
from tests.limits.appetites import ENDLESS_HOARDS, ENDLESS_RECURSIONS
from tests.limits.capped import needs_caps, run_capped

pytestmark = needs_caps
RUNS = [(lang, target) for lang in ENDLESS_HOARDS for target in ("interp", "wasm", "x86-64")]
RUNS.append(("mu", "i386"))
QUICK = [("eph", "wasm"), ("bitc", "x86-64"), ("mu", "interp")]


def for_runs(runs):
    def marks(run):
        is_native = run[1] in ("x86-64", "i386")
        return [pytest.mark.slow] * (run not in QUICK) + [needs_native_tools] * is_native

    cases = [pytest.param(*run, marks=marks(run)) for run in runs]
    return pytest.mark.parametrize(("lang", "target"), cases)


def assert_traps(reason, text, lang, target, folder, megabytes):
    path = folder / f"greedy.{lang}"
    path.write_text(text)
    ended = run_capped("run", path, "--target", target, megabytes=megabytes)
    assert ended.returncode == 101, ended.stderr
    earlier = "" if lang == "f2c" else "7"  # F2C writes nothing but its result
    written = (ended.stdout + ended.stderr).decode().replace("\n", "")
    assert written == f"{earlier}trap: {reason}"


@for_runs(run for run in RUNS if run != ("sil", "interp"))
def test_endless_recursion_traps(lang, target, tmp_path):
    assert_traps("stack overflow", ENDLESS_RECURSIONS[lang], lang, target, tmp_path, 1000)


def test_endless_recursion_traps_in_sils_interpreter(monkeypatch):
    monkeypatch.setattr(internal, "MAX_WAITING", 5000)  # the real one takes too long to reach
    program = stepwell.loads(ENDLESS_RECURSIONS["sil"], lang="sil", target="interp")
    assert program.run() == (101, b"", b"7\ntrap: stack overflow\n")


@for_runs(run for run in RUNS if run[1] != "interp" or run[0] in ("eph", "mu"))
def test_endless_allocation_traps(lang, target, tmp_path):
    assert_traps("out of memory", ENDLESS_HOARDS[lang], lang, target, tmp_path, 500)


@pytest.mark.parametrize("lang", ["sil", "eph", "f2c", "bitc"])
def test_an_interpreter_bounds_its_own_heap(lang, tmp_path):
    path = tmp_path / f"greedy.{lang}"
    path.write_text(ENDLESS_HOARDS[lang])
    script = (
        "import sys, stepwell.interpreting, stepwell.cli;"
        "stepwell.interpreting.MAX_HEAP_BYTES = 1 << 20;"  # the real one takes minutes to fill
        "stepwell.cli.main(sys.argv[1:]);"
        "print('', next(line for line in open('/proc/self/status') if 'VmHWM' in line))"
    )
    command = [sys.executable, "-c", script]
    ended = run_capped("run", path, "--target", "interp", megabytes=2000, command=command)
    assert ended.stderr.endswith(b"trap: out of memory\n")
    assert int(ended.stdout.split()[-2]) < 1000 << 10  # KiB, so the cap did not stop it
