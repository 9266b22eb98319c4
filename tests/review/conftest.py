"""A small project with accepted snapshots, and ways to change the compiler under it."""

import inspect
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from passes.pipelines import pipeline_for
from stepwell.examples import examples_in
from stepwell.snapshots import record_of

EXAMPLES = {
    "sil/two.sil": "main = 2\n",
    "f2c/call.f2c": "proc f(n: int): int { return n - 1; }\nf(8);\n",
    "sil/errors/unbound.sil": "main = x\n",
}


class Project:
    def __init__(self, root):
        self.root = root

    def write(self, path, text):
        (self.root / path).parent.mkdir(parents=True, exist_ok=True)
        (self.root / path).write_bytes(text.encode(errors="surrogateescape"))

    def snapshots(self):
        files = (path for path in (self.root / "snapshots").rglob("*") if path.is_file())
        return {path.relative_to(self.root).as_posix(): path.read_bytes() for path in files}

    def edit_pass(self, example, name, old, new):
        """Compile one example with an edited copy of a pass."""
        step = pipeline_for(Path(example).suffix[1:]).step_named(name)
        text = Path(inspect.getfile(step.definition)).read_text("utf-8")
        assert old in text
        self.write(f"{name}.py", text.replace(old, new))
        arguments = Path("examples", example).with_suffix(".args")
        self.write(arguments, f"--replace-pass {name}=../../{name}.py")

    def git(self, *words):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
        environment = os.environ | {"GIT_CONFIG_GLOBAL": os.devnull}
        subprocess.run(["git", *identity, *words], cwd=self.root, env=environment, check=True)

    def commit(self):
        self.git("add", ".")
        self.git("commit", "-qm", "Change")


@pytest.fixture(scope="session")
def template(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("template"))
    for name, text in EXAMPLES.items():
        project.write(f"examples/{name}", text)
    for example in examples_in(project.root):
        for snapshot in record_of(example).snapshots:
            project.write(f"snapshots/{example.name}/{snapshot.file}", snapshot.text)
    return project


@pytest.fixture
def project(template, tmp_path, monkeypatch):
    shutil.copytree(template.root, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return Project(tmp_path)


@pytest.fixture
def renaming(project):
    """An early pass of F2C picks another name, which changes text only."""
    project.edit_pass("f2c/call.f2c", "name-results", "fresh()", "fresh('answer')")


@pytest.fixture
def miscounting(project):
    """An early pass of SIL makes each number one too large."""
    edit = "range(e.value)", "range(e.value + 1)"
    project.edit_pass("sil/two.sil", "expand-naturals", *edit)
