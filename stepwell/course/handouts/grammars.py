"""A handout's grammars. Beside each production stands the Python that builds it."""

import sys
import textwrap
from collections.abc import Collection, Sequence
from types import ModuleType

from nanopass import Language, Node, walk
from nanopass.text.grammar import difference_between, grammar_of, sort_name
from stepwell.course.cases import Case
from stepwell.course.exercise import Exercise
from stepwell.course.showing import fenced

_CLASS_COLUMN = 60


def grammars(exercise: Exercise, cases: Sequence[Case]) -> str:
    source, target = exercise.languages
    tested = {type(node) for case in cases for node in walk(case.tree(source))}
    parts = ["## Grammars", "A star marks the forms that the tests give your pass."]
    if source is target:
        return "\n\n".join([*parts, _section("Input and output", source, exercise, tested)])
    changes = difference_between(source, target)
    if len(changes) < len(target.forms):
        parts += ["The output differs from the input in this:", fenced("\n".join(changes))]
    parts += [_section("Input", source, exercise, tested), _section("Output", target, exercise, ())]
    return "\n\n".join(parts)


def _section(
    role: str, language: Language, exercise: Exercise, starred: Collection[type[Node]]
) -> str:
    lines = grammar_of(language).splitlines()  # one for each form, by sort, and then the enums
    sorts = list(dict.fromkeys(map(sort_name, language.forms)))
    for index, form in enumerate(sorted(language.forms, key=lambda f: sorts.index(sort_name(f)))):
        fields = ", ".join(field.name for field in form.form.fields)
        mark = "*" if form in starred else ";"
        lines[index] = f"{lines[index]:<{_CLASS_COLUMN}}  {mark} {_named(form, exercise)}({fields})"
    rules = [
        textwrap.fill(f"- `{rule.name}`: {rule.description}", 100, subsequent_indent="  ")
        for rule in language.invariants
    ]
    heading = f"### {role}: `{language.name}`"
    return "\n\n".join(
        [heading, language.summary, fenced("\n".join(lines)), "\n".join(rules)]
    ).strip()


def _named(form: type[Node], exercise: Exercise) -> str:
    """The class as the starter reaches it, or else by its whole path."""
    for name, value in vars(sys.modules[exercise.starter.__module__]).items():
        if value is form:
            return name
        if isinstance(value, ModuleType) and value.__name__ == form.__module__:
            return f"{name}.{form.__name__}"
    return f"{form.__module__}.{form.__name__}"
