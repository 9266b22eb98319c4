"""Count a campaign's trials, in a log that a later campaign goes on from."""

import json
from collections import Counter, defaultdict

from tests.fuzz.trials import FAILED


class Tally:
    def __init__(self, log):
        self.log = log
        self.next_seeds = Counter()  # by kind and language
        self.inputs = Counter()  # likewise
        self.answers = defaultdict(Counter)  # by kind, language and configuration
        for line in log.read_text().splitlines() if log.exists() else []:
            self._count(**json.loads(line))

    def add(self, kind, language, seed, trials):
        answers = {trial.configuration: trial.answer for trial in trials}
        entry = {"kind": kind, "language": language, "seed": seed, "answers": answers}
        with self.log.open("a") as log:
            print(json.dumps(entry), file=log)
        self._count(**entry)

    def _count(self, kind, language, seed, answers):
        self.next_seeds[kind, language] = seed + 1
        self.inputs[kind, language] += 1
        for configuration, answer in answers.items():
            self.answers[kind, language, configuration][answer] += 1

    def progress(self):
        failed = sum(answers[FAILED] for answers in self.answers.values())
        kinds = Counter()
        for (kind, _), count in self.inputs.items():
            kinds[kind] += count
        return ", ".join(f"{n:,} {kind}" for kind, n in kinds.items()) + f"; {failed} failed"

    def table(self):
        for group, count in sorted(self.inputs.items()):
            yield "{1}: {2:,} {0}".format(*group, count)
            for key, answers in sorted(self.answers.items()):
                if key[:2] == group:
                    counts = ", ".join(f"{n:,} {answer}" for answer, n in answers.most_common())
                    yield f"  {key[2]:<12}{counts}"
