"""An exercise is a folder: a manifest, a handout, a starter, test programs and perhaps a goal."""

import runpy
import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from nanopass import Check, Language, Node, Pass, UsageError, did_you_mean
from nanopass.files import read_source
from stepwell.user_passes import load_pass

ROOT = Path(__file__).resolve().parents[2]  # of the checkout, or of the installed packages
MANIFEST = "exercise.toml"


@dataclass(frozen=True)
class Goal:
    """What `goal.py` asks of an output, besides being valid and behaving as the input does."""

    objection: Callable[[Node, Node], str | None] | None = None  # to an input and its output
    facts: Callable[[Node], Mapping[str, str]] | None = None  # must be those of the reference
    cost: Callable[[Node], int] | None = None  # must be within each program's limit


@dataclass(frozen=True)
class Exercise:
    """The fields after `folder` are the keys of the manifest."""

    folder: Path
    title: str
    replaces: str  # the name of a pass
    level: str = "medium"
    order: int = 0
    target: str = "wasm"  # whose pipeline has the pass
    annotates: str = ""  # the one field that the pass may change
    unit: str = ""  # what the goal's `cost` counts
    off_limits: Sequence[str] = field(default_factory=list)  # names that would do the work

    @property
    def name(self) -> str:
        return self.folder.name.replace("_", "-")

    @property
    def file_name(self) -> str:
        """What a student's file is called."""
        return self.name.replace("-", "_") + ".py"

    @property
    def programs(self) -> list[Path]:
        return sorted(path for path in self.folder.glob("programs/[0-9]*") if path.is_file())

    @cached_property
    def starter(self) -> type[Pass]:
        return load_pass(self.folder / "starter.py")

    @property
    def languages(self) -> tuple[Language, Language]:
        return self.starter.source, self.starter.target

    @property
    def only_checks(self) -> bool:
        return issubclass(self.starter, Check)

    @cached_property
    def goal(self) -> Goal:
        path = self.folder / "goal.py"
        defined = runpy.run_path(str(path)) if path.exists() else {}
        return Goal(defined.get("objection"), defined.get("facts"), defined.get("cost"))


def all_exercises() -> list[Exercise]:
    """Those that come with Stepwell, from easy to hard."""
    found = [read_exercise(path.parent) for path in ROOT.glob(f"exercises/*/{MANIFEST}")]
    return sorted(found, key=lambda exercise: (exercise.order, exercise.name))


def find_exercise(name: str) -> Exercise:
    """One of ours by its name, or anyone's by the path of its folder."""
    known = {exercise.name: exercise for exercise in all_exercises()}
    if name in known:
        return known[name]
    if (Path(name) / MANIFEST).is_file():
        return read_exercise(Path(name).resolve())
    mend = did_you_mean(name, list(known)) or "; `stepwell exercise list` lists them"
    raise UsageError(f"there is no exercise '{name}'{mend}")


_KEYS = {
    "title": str, "replaces": str, "level": str, "order": int, "target": str, "annotates": str,
    "unit": str, "off_limits": list,
}  # fmt: skip


def read_exercise(folder: Path) -> Exercise:
    path = folder / MANIFEST
    try:
        manifest = tomllib.loads(read_source(path).text)
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"'{path}' is not TOML: {error}") from None
    for key, value in manifest.items():
        if key not in _KEYS:
            raise UsageError(f"'{path}' has the unknown key '{key}'{did_you_mean(key, [*_KEYS])}")
        if not isinstance(value, _KEYS[key]):
            raise UsageError(f"in '{path}', '{key}' must be of the type {_KEYS[key].__name__}")
    if not {"title", "replaces"} <= manifest.keys():
        raise UsageError(f"'{path}' must give a 'title', and the pass that it 'replaces'")
    return Exercise(folder, **manifest)
