"""Record what this release offers, for every later release to be tested against.

    .venv/bin/python -m tests.compatibility.store

It writes `releases/VERSION/`: the names on offer, and a few dumps with what each prints.
"""

import ast
import inspect
import sys
from pathlib import Path

import nanopass
import stepwell
from stepwell.catalogue import declared_steps
from stepwell.cli import parser_for
from stepwell.commands import COMMANDS
from stepwell.course.exercise import all_exercises
from stepwell.loading import Settings
from tests.driver.samples import SAMPLES

RELEASES = Path(__file__).parent / "releases"
DUMPS = [  # language, pass, target, format
    *((lang, "parse", "wasm", "text") for lang in SAMPLES),
    ("sil", "parse", "wasm", "json"),
    ("eph", "anf", "wasm", "text"),
    ("f2c", "anf", "x86-64", "json"),
    ("bitc", "convert-closures", "wasm", "text"),
    ("f2c", "infer-regions", "wasm", "text"),
    ("mu", "select-instructions", "wasm", "text"),
    ("mu", "allocate-registers", "x86-64", "text"),
]


def starter_imports():
    """Each module under `languages` that a starter imports from, with the name that it takes."""
    starters = [ast.parse((each.folder / "starter.py").read_bytes()) for each in all_exercises()]
    return {
        (statement.module, alias.name)
        for starter in starters
        for statement in starter.body
        if isinstance(statement, ast.ImportFrom) and statement.module.startswith("languages.")
        for alias in statement.names
    }


def offered_names():
    methods = inspect.getmembers(stepwell.Program, inspect.isfunction)
    return sorted(
        [
            *(f"pass {section} {step.name}" for section, step in declared_steps()),
            *(f"language {language.name}" for language in stepwell.list_languages()),
            *(
                f"flag {command} {flag}"
                for command in COMMANDS
                for flag in parser_for(command).flags
            ),
            *(f"exercise {exercise.name}" for exercise in all_exercises()),
            *(f"{module}.{name}" for module, name in starter_imports()),
            *(f"nanopass.{name}" for name in nanopass.__all__),
            *(f"stepwell.{name}" for name in stepwell.__all__),
            *(f"stepwell.load({name})" for name in Settings.__annotations__),
            *(
                f"stepwell.Program.{name}({parameter})"
                for name, method in methods
                if not name.startswith("_")
                for parameter in inspect.signature(method).parameters
            ),
        ]
    )


def store(folder):
    (folder / "dumps").mkdir(parents=True)
    (folder / "names.txt").write_text("\n".join(offered_names()) + "\n", "utf-8")
    for lang, name, target, format in DUMPS:
        program = stepwell.loads(SAMPLES[lang], f"sample.{lang}", target=target)
        dump = folder / "dumps" / f"{lang}-{name}-{target}.{'txt' if format == 'text' else 'json'}"
        dump.write_text(program.after(name).dump(format), "utf-8")
        dump.with_suffix(".stdout").write_bytes(program.run().stdout)


if __name__ == "__main__":
    release = RELEASES / stepwell.__version__
    if release.exists():
        sys.exit(f"{release} exists, and what a release has offered stays as it is")
    store(release)
