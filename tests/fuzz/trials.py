"""One trial: a seed gives an input, and the compiler answers it well or badly."""

import contextlib
import importlib
import traceback
from functools import cache, lru_cache, partial
from random import Random
from typing import NamedTuple

import stepwell
from nanopass.errors import StepwellError
from stepwell.verifying.behaviour import Ending
from stepwell.verifying.time_limit import OutOfTime, within
from tests.fuzz.differential import Disagreement, Subject, configurations_of
from tests.fuzz.mutation import mutate_json, mutate_text
from tests.harness import ROOT

EXTENSIONS = {"sil": "sil", "ephapax": "eph", "f2c": "f2c", "bitc": "bitc", "mu": "mu"}
FAILED = "FAILED"
_CPU_SECONDS = 60  # past this, the compiler hangs
_LARGE_EVERY = 23  # shares no factor with a count of configurations, so each gets its turn
_MUTANTS_OF_A_PROGRAM = 100  # dumps are taken from one compilation for this many seeds
_LONGEST_ORIGINAL = 2_500  # bytes


class Trial(NamedTuple):
    answer: str  # a word to count it under, or FAILED
    configuration: str
    text: str
    suffix: str
    command: str  # what shows it again, with {} for its file
    problem: str = ""


def attempt(work):
    """The answer that `work` gives, and the problem if it gives none."""
    try:
        return within(_CPU_SECONDS, work), ""
    except OutOfTime:
        return FAILED, f"no answer within {_CPU_SECONDS} seconds"
    except (StepwellError, Disagreement) as error:
        return FAILED, str(error)
    except Exception:
        return FAILED, traceback.format_exc(limit=-6)


def generated(language, seed):
    generate = importlib.import_module(f"tests.fuzz.generators.{language}").generate
    return generate(Random(seed), small=seed % _LARGE_EVERY != _LARGE_EVERY - 1)


def program_trials(language, seed, rotate=False, validate_all=True):
    """A random program in each configuration, or with `rotate` in the one whose turn it is."""
    lang = EXTENSIONS[language]
    subject, configurations = Subject(lang, generated(language, seed)), configurations_of(lang)
    in_turn = configurations[seed % len(configurations)]
    for each in [in_turn] if rotate else configurations:
        validating = validate_all or each == in_turn
        answer, problem = attempt(partial(_agreement, subject, each, validating))
        command = f"stepwell verify {{}} --target {each} < /dev/null"
        yield Trial(answer, str(each), subject.text, lang, command, problem)


def _agreement(subject, configuration, validating=True):
    ending = subject.compare(configuration, validating)
    return {Ending.EXIT: "agreed", Ending.TRAP: "agreed on a trap"}.get(ending, "too long to run")


def source_trials(language, seed):
    """A damaged source is refused, or else it is a program like any other and must agree."""
    lang, random = EXTENSIONS[language], Random(seed)
    text = mutate_text(random.choice(_originals(language)), random)
    each = random.choice(configurations_of(lang))
    subject = Subject(lang, text, step_limit=20_000, seconds=1)  # it may well loop for ever
    answer, problem = attempt(lambda: _or_refusal(lambda: _agreement(subject, each)))
    command = f"stepwell verify {{}} --target {each} < /dev/null"
    yield Trial(answer, str(each), text, lang, command, problem)


def dump_trials(language, seed):
    """A damaged dump is refused, or else it compiles to something that the assembler takes."""
    random = Random(seed)
    each, stages = _compilation(language, seed // _MUTANTS_OF_A_PROGRAM)
    stage = random.choice(stages)
    if random.random() < 0.25:
        text = mutate_json(stage.dump("json"), random)
    else:
        text = stage.dump()
        text = mutate_text(text, random, keep=text.index("\n(") * (random.random() < 0.97))
    answer, problem = attempt(lambda: _or_refusal(lambda: _built(text)))
    yield Trial(answer, str(each), text, "dump", "stepwell build {} -o /dev/null", problem)


def _built(dump):
    try:
        program = stepwell.loads(dump)
    except stepwell.UsageError:  # without its first words it is no dump, but a file of no language
        return "not a dump"
    program.build()
    return "built"


def _or_refusal(work):
    try:
        return work()
    except stepwell.Rejection as rejection:
        if rejection.span is None:
            raise Disagreement(f"this refusal has no position:\n{rejection}") from None
        assert str(rejection).startswith(f"{rejection.span}: error: ")
        return "refused"


@cache
def _originals(language):
    """The project's own short programs. Most are valid, and the others nearly so."""
    folders = [ROOT / "examples" / language, ROOT / "tests" / "programs" / language]
    paths = [path for folder in folders for path in folder.rglob(f"*.{EXTENSIONS[language]}")]
    short = [path for path in sorted(paths) if path.stat().st_size <= _LONGEST_ORIGINAL]
    return [path.read_text("utf-8") for path in short]


@lru_cache(maxsize=len(EXTENSIONS))
def _compilation(language, seed):
    """A configuration, and some valid program after each pass that changed it."""
    lang, random = EXTENSIONS[language], Random(f"{language} {seed}")
    each = random.choice(configurations_of(lang))
    while True:
        text = random.choice(_originals(language))
        with contextlib.suppress(stepwell.Rejection):
            stages = stepwell.loads(text, lang=lang, **each._asdict()).stages()
            return each, list({id(stage.tree): stage for stage in stages}.values())
