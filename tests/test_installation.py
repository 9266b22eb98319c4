"""Install the project outside the checkout, read-only, and compile and run every language."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.driver.samples import SAMPLES
from tests.harness import ROOT, has_native_tools

pytestmark = pytest.mark.slow


def call(*words, **options):
    done = subprocess.run([*map(str, words)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python_of(version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    on_path = shutil.which(f"python{version}")
    for python in [*sorted(pyenv.glob(f"versions/{version}.*/bin/python")), on_path]:
        if python and subprocess.run([python, "--version"], capture_output=True).returncode == 0:
            return python
    return pytest.skip(f"needs Python {version}")


def wheel(folder):
    """Built from a copy, so that nothing is left in the checkout and no stale file is packed."""
    ignored = shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__", "snapshots")
    source = shutil.copytree(ROOT, folder / "source", ignore=ignored)
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, source)
    shutil.rmtree(source)
    return next(folder.glob("*.whl"))


def git(_):
    if not (ROOT / ".git").exists():
        pytest.skip("needs a git checkout")
    return f"git+{ROOT.as_uri()}"


def files_in(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.mark.parametrize(
    ("package", "version"),
    [
        (wheel, "3.13"),
        (git, "3.11"),
        pytest.param(wheel, "3.11", marks=pytest.mark.exhaustive),
        pytest.param(git, "3.13", marks=pytest.mark.exhaustive),
    ],
)
def test_an_installed_copy_runs_every_language(package, version, tmp_path, request):
    home, installed = tmp_path / "home", tmp_path / "environment"
    home.mkdir()
    call(python_of(version), "-m", "venv", installed)
    call(installed / "bin/python", "-m", "pip", "install", package(tmp_path))
    call("chmod", "-R", "a-w", installed)
    request.addfinalizer(lambda: call("chmod", "-R", "u+w", installed))
    before = files_in(installed)

    def stepwell(*words):
        environment = {"HOME": str(home), "PATH": os.defpath}
        return call(installed / "bin/stepwell", *words, cwd=home, env=environment)

    for lang, text in SAMPLES.items():
        (home / f"a.{lang}").write_text(text, "utf-8")
        for target in ["interp", "wasm", "x86-64"] if has_native_tools else ["interp", "wasm"]:
            assert stepwell("run", f"a.{lang}", "--target", target) == "42\n"
    (home / "deep.f2c").write_text("return " + "(1 + " * 1000 + "0" + ")" * 1000 + ";")
    stepwell("deep.f2c", "--stop-after", "anf", "--format", "json", "-o", "deep.json")
    assert stepwell("run", "deep.json") == "1000\n"
    assert "allocate-registers" in stepwell("passes")
    page = stepwell("explore", "a.f2c", "-o", "-")
    assert "explorer/views/code.js" in page and "--paper" in page
    assert files_in(installed) == before  # the superuser could have written there regardless
