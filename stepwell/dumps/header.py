"""What a dump says about itself, in either format."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nanopass import Rejection, Source, Span, Step, UsageError
from passes.pipelines import Pipeline, pipeline_for

VERSION = 1


class Header(NamedTuple):
    lang: str
    last_pass: str
    target: str
    optimise: bool
    flags: Mapping[str, Sequence[str]]

    @property
    def options(self) -> dict[str, object]:
        flags = {name: list(values) for name, values in sorted(self.flags.items())}
        return {"optimise": self.optimise, "flags": flags}


def header_for(pipeline: Pipeline, step: Step) -> Header:
    options = pipeline.options
    lang = pipeline.front_end.name
    return Header(lang, step.name, options.target, options.optimise, options.flags)


def check_version(version: object, source: Source) -> None:
    if str(version) != str(VERSION):
        problem = f"this dump has format version {version}, and this release reads {VERSION}"
        raise Rejection(f"{problem}; upgrade Stepwell", start_of(source))


def header_from(fields: Mapping[str, object], source: Source) -> Header:
    """Check the fields that a dump gave."""
    match fields:
        case {
            "lang": str(lang),
            "pass": str(last_pass),
            "target": str(target),
            "options": {"optimise": bool(optimise), "flags": dict(flags)},
        } if all(_is_strings(values) for values in flags.values()):
            return Header(lang, last_pass, target, optimise, flags)
    raise damaged("its header must give lang, pass, target and options", source)


def _is_strings(values: object) -> bool:
    return isinstance(values, list) and all(isinstance(value, str) for value in values)


def step_of(header: Header, source: Source) -> Step:
    """The step that made the dump."""
    try:
        pipeline = pipeline_for(header.lang, header.target)
        return pipeline.declared[pipeline.position_after(header.last_pass) - 1]
    except UsageError as error:
        raise damaged(error.args[0], source) from None


def damaged(problem: str, source: Source, offset: int = 0) -> Rejection:
    return Rejection(f"this dump is damaged: {problem}", Span(source, offset, offset))


def start_of(source: Source) -> Span:
    return Span(source, 0, 0)
