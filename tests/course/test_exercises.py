"""Each exercise gives full marks to right solutions, and tells wrong ones what is wrong."""

import re

import pytest

from stepwell.catalogue import declared_steps
from stepwell.course.handouts.handout import handout
from tests.course.first_steps import FIRST_STEPS, first_step
from tests.course.mistakes import MISTAKES
from tests.course.submissions import (
    EXERCISES,
    cases,
    identity,
    problems,
    reference_file,
    saved,
    starter,
)
from tests.course.submissions import solution as solution_with

pytestmark = pytest.mark.xdist_group("course")  # so that the programs are compiled once
each_exercise = pytest.mark.parametrize("name", EXERCISES)


def numbers(name):
    return sorted({case.number for case in cases(name)})


@each_exercise
def test_the_reference_earns_full_marks(name):
    assert problems(name, reference_file(name)) == {}


@each_exercise
def test_the_starter_earns_nothing_and_says_what_to_write(name, tmp_path):
    found = problems(name, saved(starter(name), tmp_path / "starter.py"))
    assert list(found) == numbers(name)
    assert re.fullmatch(r"a part of your pass is not written yet: \w+ .+", found[1])


@each_exercise
def test_returning_the_input_earns_nothing(name, tmp_path):
    found = problems(name, saved(identity(name), tmp_path / "identity.py"))
    assert list(found) == numbers(name)
    checks = EXERCISES[name].only_checks
    assert ("accepts a wrong program" if checks else "returns its input as it is, so") in found[1]


@pytest.mark.parametrize(
    ("name", "mistake"),
    [
        pytest.param(name, mistake, id=f"{name}-{index}")
        for name in EXERCISES
        for index, mistake in enumerate(MISTAKES[name])
    ],
)
def test_a_usual_mistake_loses_marks_and_is_explained(name, mistake, tmp_path):
    text = solution_with(name, mistake.right, mistake.wrong)
    found = problems(name, saved(text, tmp_path / "mistaken.py"))
    assert list(found) == mistake.failed
    assert re.search(mistake.message, found[mistake.failed[0]])


@pytest.mark.parametrize("name", FIRST_STEPS)
def test_the_first_step_earns_what_the_handout_says(name, tmp_path):
    failed = problems(name, saved(first_step(name), tmp_path / "first.py"))
    assert [number for number in numbers(name) if number not in failed] == FIRST_STEPS[name][0]


@each_exercise
def test_the_handout_is_whole(name):
    exercise = EXERCISES[name]
    text = handout(exercise, cases(name), "grade")
    for heading in ["Example", "What to do first", "Usual mistakes", "Grading", "Grammars"]:
        assert f"\n## {heading}\n" in text
    assert all(f"`{language.name}`" in text for language in exercise.languages)
    assert "{{example}}" not in text
    assert sorted({case.number for case in cases(name) if case.about}) == numbers(name)
    assert len(MISTAKES[name]) >= 2
    assert cases(name)[0].reference in {step.module for _, step in declared_steps()}


def test_a_grammar_pairs_each_production_with_its_class():
    text = handout(EXERCISES["expand-lists"], cases("expand-lists"), "grade")
    assert re.search(r"\(list elements:Expr\.\.\.\) +\* f\.List\(elements\)", text)
    assert re.search(r"\| zero +; f\.Zero\(\)", text)
