"""Join a front end, the shared middle and a back end into one pipeline.

    front end  ->  Core  ->  middle  ->  Low  ->  link  ->  back end

Each part lists its own steps, and a step imports its pass only when it runs.
"""

import importlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from nanopass import Options, Pass, Step, UsageError, did_you_mean
from passes.ends import BackEnd, Exit, FrontEnd

FRONT_ENDS = {  # by file extension
    "sil": "passes.sil.pipeline:FRONT_END",
    "isil": "passes.sil.pipeline:INTERNAL_FRONT_END",
    "eph": "passes.ephapax.pipeline:FRONT_END",
    "f2c": "passes.f2c.pipeline:FRONT_END",
    "bitc": "passes.bitc.pipeline:FRONT_END",
    "mu": "passes.mu.pipeline:FRONT_END",
}
BACK_ENDS = {
    "wasm": "passes.wasm.pipeline:BACK_END",
    "x86-64": "passes.x86.pipeline:BACK_END",
}
MIDDLE = "passes.middle:MIDDLE_STEPS"
LINKING = "passes.low.pipeline:LOW_STEPS"

INTERP = "interp"  # the target that has no back end
DEFAULT_TARGET = "wasm"


@dataclass(frozen=True)
class Pipeline:
    """The way from one source language to one target."""

    front_end: FrontEnd
    back_end: BackEnd | None
    options: Options
    declared: Sequence[Step]  # with the steps that the options leave out
    sections: Mapping[str, str]  # each step's part, by its name

    @property
    def steps(self) -> list[Step]:
        return self.between(0, len(self.declared))

    def between(self, start: int, end: int) -> list[Step]:
        """The steps that run between two positions."""
        return [step for step in self.declared[start:end] if step.applies(self.options)]

    def position_after(self, name: str) -> int:
        """How many of the declared steps are behind a program once the named one has run."""
        if name not in self._positions:
            raise UsageError(self._no_such_pass(name))
        return self._positions[name]

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {step.name: position for position, step in enumerate(self.declared, 1)}

    def step_named(self, name: str) -> Step:
        """The step of that name, which must be one that runs."""
        step = self.declared[self.position_after(name) - 1]
        if step.flag and not self.options.has(step.flag):
            raise UsageError(f"the pass '{name}' runs only with --{step.flag}")
        if not step.applies(self.options):
            raise UsageError(f"-O0 leaves out the pass '{name}'; drop -O0")
        return step

    def replacing(self, name: str, replacement: type[Pass]) -> "Pipeline":
        old = self.step_named(name)
        new = old.replaced_by(replacement)
        return replace(self, declared=[new if step is old else step for step in self.declared])

    def _no_such_pass(self, name: str) -> str:
        lang = self.front_end.name
        problem = f"the way from {lang} to {self.options.target} has no pass '{name}'"
        for target in targets_of(self.front_end):
            if name in pipeline_for(lang, target).sections:
                return f"{problem}; add --target {target}"
        close = did_you_mean(name, [step.name for step in self.steps])
        return problem + (close or f"; `stepwell passes --lang {lang}` lists them")


def pipeline_for(
    lang: str,
    target: str = DEFAULT_TARGET,
    *,
    optimise: bool = True,
    flags: Mapping[str, Sequence[str]] | None = None,
) -> Pipeline:
    front_end = front_end_for(lang)
    back_end = _back_end_for(front_end, target)
    parts = {front_end.name: list(front_end.checking)}
    if target not in front_end.own_back_ends:
        parts[front_end.name] += front_end.lowering
        if front_end.exit is Exit.CORE:
            parts["middle"] = resolve(MIDDLE)
        parts["low"] = resolve(LINKING)
    if back_end:
        parts[target] = list(back_end.steps)
    options = Options(target, back_end.word_size if back_end else 8, optimise, flags or {})
    declared = [step for steps in parts.values() for step in steps]
    sections = {step.name: section for section, steps in parts.items() for step in steps}
    return Pipeline(front_end, back_end, options, declared, sections)


def front_end_for(lang: str) -> FrontEnd:
    """The front end with this extension, or with this folder's name (`ephapax` for `eph`)."""
    for extension, reference in FRONT_ENDS.items():
        if lang.lower() in (extension, reference.split(".")[1]):
            front_end: FrontEnd = resolve(reference)
            return front_end
    known = list(FRONT_ENDS)
    mend = did_you_mean(lang, known) or f"; choose from {', '.join(known)}"
    raise UsageError(f"there is no source language '{lang}'{mend}")


def front_ends() -> list[FrontEnd]:
    return [resolve(reference) for reference in FRONT_ENDS.values()]


def targets_of(front_end: FrontEnd) -> list[str]:
    """The compiled targets of a source language."""
    return [*BACK_ENDS, *front_end.own_back_ends]


def resolve(reference: str) -> Any:
    """Import what "module:name" refers to."""
    module, name = reference.split(":")
    return getattr(importlib.import_module(module), name)


def _back_end_for(front_end: FrontEnd, target: str) -> BackEnd | None:
    if target == INTERP:
        return None
    if target in front_end.own_back_ends:
        return front_end.own_back_ends[target]
    if target not in BACK_ENDS:
        known = [*targets_of(front_end), INTERP]
        mend = did_you_mean(target, known) or f"; choose from {', '.join(known)}"
        raise UsageError(f"{front_end.name} has no target '{target}'{mend}")
    back_end: BackEnd = resolve(BACK_ENDS[target])
    return back_end
