"""A test program as it reaches the exercise's pass, and what is expected of the pass there."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field

from nanopass import Language, Node, Options, from_text

STORED = "cases.json"  # in an exported exercise, which has no passes to prepare them with


@dataclass(frozen=True)
class Expectation:
    rejected: bool = False
    reason: str = ""  # for rejecting it, in the reference's words
    mention: str = ""  # what the rejection must name
    facts: Mapping[str, str] = field(default_factory=dict)
    limit: int | None = None


@dataclass(frozen=True)
class Case:
    """The cases that share a number are one test, and earn one mark together."""

    number: int
    program: str  # the name of its file
    about: str
    text: str
    options: Options
    expected: Expectation
    reference: str  # the module of the pass that the exercise replaces

    def tree(self, language: Language) -> Node:
        return from_text(self.text, language, spans=False)


def tests_of(cases: Sequence[Case]) -> dict[int, list[Case]]:
    tests: dict[int, list[Case]] = {}
    for case in sorted(cases, key=lambda case: case.number):
        tests.setdefault(case.number, []).append(case)
    return tests


def cases_to_json(cases: Sequence[Case]) -> str:
    return json.dumps([asdict(case) for case in cases], indent=1) + "\n"


def cases_from_json(text: str) -> list[Case]:
    cases = []
    for fields in json.loads(text):
        fields["options"] = Options(**fields["options"])
        fields["expected"] = Expectation(**fields["expected"])
        cases.append(Case(**fields))
    return cases
