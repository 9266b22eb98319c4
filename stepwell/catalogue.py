"""List the passes and the languages, as the pipelines declare them."""

from collections.abc import Iterable
from typing import NamedTuple

from nanopass import Language, Step
from passes.pipelines import (
    INTERP,
    Pipeline,
    front_end_for,
    front_ends,
    pipeline_for,
    targets_of,
)


class PassInfo(NamedTuple):
    name: str
    source: str  # the name of the language that it takes
    target: str  # and of the one that it makes
    summary: str
    file: str  # relative to the project's root
    section: str  # a source language, "middle", "low" or a target
    kind: str  # "rewrite", "check" or "optimisation"
    flag: str | None  # it runs only with this flag


def list_passes(lang: str | None = None, target: str | None = None) -> list[PassInfo]:
    """Every pass, or those on the way from one source language or to one target."""
    return [describe(step, section) for section, step in declared_steps(lang, target)]


def list_languages() -> list[Language]:
    """Every language that a pass takes or makes, in the order of their first use."""
    steps = [step for _, step in declared_steps()]
    return list(dict.fromkeys(each for step in steps for each in (step.source, step.target)))


def with_ancestors(languages: Iterable[Language]) -> list[Language]:
    """The languages, each after those that it extends, some of which no pass may use."""
    found: list[Language] = []
    for language in languages:
        found += [*with_ancestors([language.parent] if language.parent else []), language]
    return list(dict.fromkeys(found))


def describe(step: Step, section: str) -> PassInfo:
    kind = "check" if step.only_checks else "optimisation" if step.optimisation else "rewrite"
    source, target, file = step.source.name, step.target.name, file_of(step.module)
    return PassInfo(step.name, source, target, step.summary, file, section, kind, step.flag)


def file_of(reference: str) -> str:
    """The file of a "module" or a "module:function", below the project's root."""
    return reference.partition(":")[0].replace(".", "/") + ".py"


def declared_steps(lang: str | None = None, target: str | None = None) -> list[tuple[str, Step]]:
    """Each step once, with its section: front ends, then the shared parts, then back ends."""
    pipelines = _pipelines(lang, target)
    found: dict[tuple[str, str], Step] = {}
    for pipeline in pipelines:
        for step in pipeline.declared:
            found.setdefault((pipeline.sections[step.name], step.name), step)
    order = [*(p.front_end.name for p in pipelines), "middle", "low"]
    order += [pipeline.options.target for pipeline in pipelines]
    steps = [(section, step) for (section, _), step in found.items()]
    return sorted(steps, key=lambda each: order.index(each[0]))


def _pipelines(lang: str | None, target: str | None) -> list[Pipeline]:
    ends = [front_end_for(lang)] if lang else front_ends()
    if target is None:
        return [pipeline_for(end.name, each) for end in ends for each in [INTERP, *targets_of(end)]]
    having = [end for end in ends if target in [INTERP, *targets_of(end)]]
    return [pipeline_for(end.name, target) for end in having or ends]
