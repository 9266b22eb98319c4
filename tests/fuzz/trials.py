"""One trial: a seed gives an input, and the compiler answers it well or badly."""

import importlib
import traceback
from random import Random
from typing import NamedTuple

from nanopass.errors import StepwellError
from stepwell.verifying.behaviour import Ending
from stepwell.verifying.time_limit import OutOfTime, within
from tests.fuzz.differential import Disagreement, Subject, configurations_of

EXTENSIONS = {"sil": "sil", "ephapax": "eph", "f2c": "f2c", "bitc": "bitc", "mu": "mu"}
FAILED = "FAILED"
_CPU_SECONDS = 60  # past this, the compiler hangs
_LARGE_EVERY = 23  # shares no factor with a count of configurations, so each gets its turn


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


def program_trials(language, seed, rotate=False):
    """A random program in each configuration, or with `rotate` in the one whose turn it is."""
    lang = EXTENSIONS[language]
    subject, configurations = Subject(lang, generated(language, seed)), configurations_of(lang)
    for each in [configurations[seed % len(configurations)]] if rotate else configurations:
        answer, problem = attempt(lambda each=each: _agreement(subject, each))
        command = f"stepwell verify {{}} --target {each} < /dev/null"
        yield Trial(answer, str(each), subject.text, lang, command, problem)


def _agreement(subject, configuration):
    ending = subject.compare(configuration)
    return {Ending.EXIT: "agreed", Ending.TRAP: "agreed on a trap"}.get(ending, "too long to run")
