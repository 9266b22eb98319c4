"""The files that a student starts with. The example and the grammars are made afresh each time."""

import os
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

from nanopass import Language, Rejection, UsageError
from nanopass.files import read_source
from nanopass.pipeline import run_step
from nanopass.text.grammar import difference_between, grammar_of, sort_name
from stepwell.course.cases import Case, tests_of
from stepwell.course.exercise import Exercise
from stepwell.course.preparing import input_of
from stepwell.course.showing import shown

EXAMPLE = "{{example}}"  # the line of `handout.md` where the worked example goes
_CLASS_COLUMN = 60
_PRIMER = Path(__file__).with_name("primer.md")

Files = Mapping[str, bytes]  # by their paths in a folder


def student_files(exercise: Exercise, cases: Sequence[Case], command: str) -> Files:
    """`command` grades a file that is named after it."""
    return {
        "handout.md": handout(exercise, cases, command).encode(),
        exercise.file_name: (exercise.folder / "starter.py").read_bytes(),
        **{f"programs/{path.name}": path.read_bytes() for path in exercise.programs},
        **{f"inputs/{Path(case.program).stem}.txt": case.text.encode() for case in cases},
    }


def write_new(folder: Path, files: Files) -> None:
    """Write all the files, or none if one would change what is there."""
    for name, content in files.items():
        path = folder / name
        if os.path.lexists(path) and not (path.is_file() and path.read_bytes() == content):
            raise UsageError(f"'{path}' exists, and may be your work; choose another folder")
        if blocking := [p for p in path.parents if os.path.lexists(p) and not p.is_dir()]:
            raise UsageError(f"'{blocking[0]}' is not a folder")
    for name, content in files.items():
        path = folder / name
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as file:
                file.write(content)


def handout(exercise: Exercise, cases: Sequence[Case], command: str) -> str:
    written = read_source(exercise.folder / "handout.md").text.strip()
    sections = [
        f"# {exercise.title}",
        written.replace(EXAMPLE, _example(exercise)) if EXAMPLE in written else written,
        _grading(exercise, cases, command),
        _PRIMER.read_text("utf-8").strip(),
        _grammars(*exercise.languages),
    ]
    return "\n\n".join(sections) + "\n"


def _example(exercise: Exercise) -> str:
    path = next(exercise.folder.glob("example.*"), None)
    if path is None:
        raise UsageError(f"the handout asks for {EXAMPLE}, so '{exercise.folder}' needs example.*")
    tree, step, options = input_of(exercise, path)
    parts = []
    if path.suffix != ".txt":
        parts += [_block(read_source(path).text), "reaches your pass as"]
    parts.append(_block(shown(tree, step.source)))
    try:
        output = run_step(step, tree, options).program
    except Rejection as rejection:
        return "\n\n".join([*parts, "and is rejected:", _block(rejection.message)])
    return "\n\n".join([*parts, "and may become", _block(shown(output, step.target))])


def _grading(exercise: Exercise, cases: Sequence[Case], command: str) -> str:
    rows = []
    for number, (case, *_) in tests_of(cases).items():
        limit = case.expected.limit
        within = "" if limit is None else f" (at most {limit:,} {exercise.unit})"
        rows.append(f"{number}. {case.about or case.program}{within}")
    banned = ", ".join(f"`{name}`" for name in ["passes", *exercise.off_limits])
    rules = (
        "Each test is one mark. `programs/` holds them, and `inputs/` shows each as your pass gets"
        " it. The first failure is explained; add `--show NUMBER` to see any test, with what your"
        f" pass printed. Hand in the one file. It earns nothing if it uses: {banned}."
    )
    grade = f"    {command} {exercise.file_name}"
    return "\n\n".join(["## Grading", grade, textwrap.fill(rules, 100), "\n".join(rows)])


def _grammars(source: Language, target: Language) -> str:
    if source is target:
        return "\n\n".join(["## Grammar", _language("Input and output", source)])
    changes = difference_between(source, target)
    parts = ["## Grammars"]
    if len(changes) < len(target.forms):
        parts += ["The output differs from the input in this:", _block("\n".join(changes))]
    return "\n\n".join([*parts, _language("Input", source), _language("Output", target)])


def _language(role: str, language: Language) -> str:
    rules = [
        textwrap.fill(f"- `{rule.name}`: {rule.description}", 100, subsequent_indent="  ")
        for rule in language.invariants
    ]
    parts = [f"### {role}: `{language.name}`", language.summary]
    parts += [_block(_grammar_with_classes(language)), "\n".join(rules)]
    return "\n\n".join(filter(None, parts))


def _grammar_with_classes(language: Language) -> str:
    """Beside each production, the class that a student writes for it."""
    lines = grammar_of(language).splitlines()
    sorts = list(dict.fromkeys(map(sort_name, language.forms)))
    forms = sorted(language.forms, key=lambda form: sorts.index(sort_name(form)))
    for index, form in enumerate(forms):
        fields = ", ".join(field.name for field in form.form.fields)
        lines[index] = f"{lines[index]:<{_CLASS_COLUMN}}  ; {form.__name__}({fields})"
    return "\n".join(lines)


def _block(text: str) -> str:
    return f"```\n{text.rstrip()}\n```"
