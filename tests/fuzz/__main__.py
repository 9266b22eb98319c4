"""A long campaign of random trials: `make fuzz`, or `python -m tests.fuzz`."""

import argparse
import contextlib
import sys
import time
from functools import partial
from pathlib import Path

from tests.fuzz.tally import Tally
from tests.fuzz.trials import EXTENSIONS, FAILED, dump_trials, program_trials, source_trials

KINDS = ["programs", "sources", "dumps"]
_PROGRESS_SECONDS = 15


def parse_arguments(words):
    parser = argparse.ArgumentParser(prog="python -m tests.fuzz", description=__doc__)
    add = parser.add_argument
    add("--languages", nargs="+", choices=EXTENSIONS, default=list(EXTENSIONS))
    add("--kinds", nargs="+", choices=KINDS, default=KINDS, help="random programs, or mutants")
    add("--count", type=int, default=2000, help="inputs of each kind and language (default: 2000)")
    add("--seconds", type=float, default=float("inf"), help="stop after this long")
    add("--seed", type=int, help="the first seed (default: the next after those in the log)")
    add("--rotate", action="store_true", help="compile each program one way, not every way")
    add("--validate-one", action="store_true", help="validate the stages of one way, in rotation")
    add("--folder", type=Path, default=Path(".fuzz"), help="for the log and the failing inputs")
    return parser.parse_args(words)


def main(words=None):
    arguments = parse_arguments(words)
    arguments.folder.mkdir(parents=True, exist_ok=True)
    tally, failures = Tally(arguments.folder / "log.jsonl"), 0
    makers = {
        "programs": partial(
            program_trials, rotate=arguments.rotate, validate_all=not arguments.validate_one
        ),
        "sources": source_trials,
        "dumps": dump_trials,
    }
    started = reported = time.monotonic()
    with contextlib.suppress(KeyboardInterrupt):
        for kind, language, seed in schedule(arguments, tally):
            trials = list(makers[kind](language, seed))
            tally.add(kind, language, seed, trials)
            if failed := [trial for trial in trials if trial.answer == FAILED]:
                save(failed, arguments.folder / f"{language}-{kind}-{seed}")
                failures += 1
            if time.monotonic() > started + arguments.seconds:
                break
            if time.monotonic() > reported + _PROGRESS_SECONDS:
                reported = time.monotonic()
                print(f"{reported - started:5.0f} s: {tally.progress()}", flush=True)
    print(*tally.table(), f"{failures} failed in this run", sep="\n")
    return 1 if failures else 0


def schedule(arguments, tally):
    """Go round the kinds and languages, so that a run cut short has tried them all alike."""
    groups = [(kind, language) for kind in arguments.kinds for language in arguments.languages]
    first = {g: tally.next_seeds[g] if arguments.seed is None else arguments.seed for g in groups}
    for offset in range(arguments.count):
        for group in groups:
            yield *group, first[group] + offset


def save(failed, stem):
    """Keep the input, and beside it what went wrong and the command that shows it."""
    path = Path(f"{stem}.{failed[0].suffix}")
    path.write_text(failed[0].text, "utf-8")
    report = "".join(f"$ {trial.command.format(path)}\n{trial.problem}\n" for trial in failed)
    Path(f"{stem}.txt").write_text(report, "utf-8")
    print(report, end="", flush=True)


if __name__ == "__main__":
    sys.exit(main())
