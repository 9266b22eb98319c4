"""Solutions that earned full marks still do. None has the shape of the pass that it replaces."""

import importlib
import re
from enum import Enum
from types import ModuleType

import pytest

from nanopass import Language, Node
from tests.compatibility.store import starter_imports
from tests.course.submissions import EXERCISES, SOLUTIONS, problems
from tests.harness import ROOT

pytestmark = pytest.mark.xdist_group("course")
STORED = {path.stem.replace("_", "-"): path for path in sorted(SOLUTIONS.glob("*.py"))}


@pytest.mark.parametrize("name", STORED)
def test_a_stored_solution_earns_full_marks(name):
    assert problems(name, STORED[name]) == {}


def test_each_exercise_has_a_stored_solution():
    assert sorted(STORED) == sorted(EXERCISES)


def test_the_helpers_that_starters_import_are_promised():
    page = (ROOT / "docs" / "compatibility.md").read_text("utf-8")
    rows = dict(re.findall(r"^\| `(languages\.[\w.]+)` \|(.*)", page, re.MULTILINE))
    for module, name in starter_imports():
        value = getattr(importlib.import_module(module), name)
        is_form = isinstance(value, type) and issubclass(value, Node | Enum)
        if not (is_form or isinstance(value, Language | ModuleType)):
            assert f"`{name}`" in rows.get(module, ""), f"{module}.{name}"
