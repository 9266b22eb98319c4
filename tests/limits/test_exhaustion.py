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


@for_runs(RUNS)
def test_endless_allocation_traps(lang, target, tmp_path):
    megabytes = 420 if target == "interp" else 700
    assert_traps("out of memory", ENDLESS_HOARDS[lang], lang, target, tmp_path, megabytes)
