"""Start a program on its way: from source files, from text, or from a dump."""

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypedDict, Unpack

from languages.source import files_of
from nanopass import Pass, Rejection, Source, Span, UsageError, did_you_mean
from nanopass.files import decode_source, read_source, read_stream
from nanopass.limits import MAX_FILE_BYTES
from nanopass.pipeline import Stage
from passes.ends import Exit, Flag, FrontEnd
from passes.pipelines import (
    DEFAULT_TARGET,
    FRONT_ENDS,
    INTERP,
    Pipeline,
    front_end_for,
    front_ends,
    pipeline_for,
)
from stepwell.dumps import MAX_DUMP_BYTES, is_dump, read_dump
from stepwell.program import Program

FilePath = str | os.PathLike[str]
STANDARD_INPUT = "-"

# Flags for the shared parts of a pipeline. Passes see them as they see a front end's own.
_REGION_FLAGS = [
    Flag("--memory-report", "make the program print its bytes by region and line as it ends"),
    Flag("--warn-leaks", "point at allocation that piles up in an outer region inside a loop"),
]
SHARED_FLAGS = [Flag("-g", "keep source lines and function names for a debugger"), *_REGION_FLAGS]


class Settings(TypedDict, total=False):
    """The keyword arguments of `load` and `loads`."""

    lang: str | None  # by default the first file's extension
    target: str | None  # by default "wasm", or what a dump says
    optimise: bool
    flags: Mapping[str, Sequence[str]]  # {"typecheck": [], "prelude": ["lists.sil"]}
    replace_passes: Mapping[str, type[Pass] | FilePath]
    validate: bool
    on_stage: Callable[[Stage], None] | None  # called after each pass


def load(file: FilePath, *more_files: FilePath, **settings: Unpack[Settings]) -> Program:
    """Read a program's source files, or one dump. No pass runs yet."""
    first = os.fspath(file)
    names = [first, *(_located(os.fspath(name), first) for name in more_files)]
    return _start([_read(name, _size_limit(first, settings)) for name in names], settings)


def loads(text: str, name: str = "<text>", **settings: Unpack[Settings]) -> Program:
    """Like `load`, for a program or a dump in a string. `name` is what messages call it."""
    data = text.encode(errors="surrogatepass")
    return _start([decode_source(name, data, _size_limit(name, settings))], settings)


def _located(name: str, first: str) -> str:
    """A further file is tried from the current folder, then from the first file's."""
    beside = os.path.join(os.path.dirname(first), name)
    return beside if not os.path.exists(name) and os.path.exists(beside) else name


def _read(name: str, max_bytes: int) -> Source:
    if name == STANDARD_INPUT:
        return read_stream("<stdin>", sys.stdin.buffer, max_bytes)
    return read_source(name, max_bytes)


def _lang_of(name: str, settings: Settings) -> str | None:
    extension = os.path.splitext(name)[1][1:].lower()
    return settings.get("lang") or (extension if extension in FRONT_ENDS else None)


def _size_limit(name: str, settings: Settings) -> int:
    return MAX_FILE_BYTES if _lang_of(name, settings) else MAX_DUMP_BYTES


def _start(sources: Sequence[Source], settings: Settings) -> Program:
    first = sources[0]
    if is_dump(first.text, may_be_source=bool(_lang_of(first.name, settings))):
        if len(sources) > 1:
            raise UsageError(f"'{first.name}' is a dump, which holds the whole program")
        program = _from_dump(first, settings)
    else:
        program = _from_sources(sources, settings)
    _check_flags(program.pipeline.front_end, settings.get("flags", {}))
    return replace(
        program,
        pipeline=_with_replacements(program.pipeline, settings.get("replace_passes", {})),
        validating=settings.get("validate", True),
        interpreted=INTERP in (settings.get("target"), program.target),
        on_stage=settings.get("on_stage"),
    )


def _from_sources(sources: Sequence[Source], settings: Settings) -> Program:
    for source in sources:
        if not source.text.strip():
            raise Rejection("the file is empty", Span(source, 0, 0))
    lang = _lang_of(sources[0].name, settings)
    if lang is None:
        raise UsageError(
            f"cannot tell the language of '{sources[0].name}'; give a dump or a file that ends in"
            f" .{', .'.join(FRONT_ENDS)}, or name its language with --lang"
        )
    if len(sources) > 1 and not front_end_for(lang).takes_many_files:
        raise UsageError(f"a program in {lang} is one file, but {len(sources)} were given")
    pipeline = pipeline_for(
        lang,
        settings.get("target") or DEFAULT_TARGET,
        optimise=settings.get("optimise", True),
        flags=settings.get("flags"),
    )
    return Program(files_of(sources), pipeline)


def _from_dump(source: Source, settings: Settings) -> Program:
    header, step, tree = read_dump(source)
    if settings.get("target") not in (None, INTERP, header.target):
        raise UsageError(
            f"'{source.name}' is on its way to {header.target}, and passes may have relied on"
            f" that; make the dump again with --target {settings.get('target')}"
        )
    pipeline = pipeline_for(
        header.lang,
        header.target,
        optimise=header.optimise and settings.get("optimise", True),
        flags={**header.flags, **settings.get("flags", {})},
    )
    return Program(tree, pipeline, pipeline.position_after(step.name), step)


def _check_flags(front_end: FrontEnd, given: Mapping[str, Sequence[str]]) -> None:
    own = {flag.name: flag for flag in [*SHARED_FLAGS, *front_end.flags]}
    for name, values in given.items():
        if name not in own:
            raise UsageError(_no_such_flag(name, front_end, list(own)))
        if own[name] in _REGION_FLAGS and front_end.exit is not Exit.CORE:
            raise UsageError(f"--{name} is about regions, and {front_end.name} has none")
        if isinstance(values, str | bool) or bool(values) != bool(own[name].value):
            wanted = f"a list with its {own[name].value}" if own[name].value else "an empty list"
            raise UsageError(f"the flag '{name}' takes {wanted}")


def _no_such_flag(name: str, front_end: FrontEnd, known: Sequence[str]) -> str:
    for other in front_ends():
        for flag in other.flags:
            if flag.name == name:
                return f"{flag.spelling} is a flag of {other.name}, not of {front_end.name}"
    return f"there is no flag '{name}'{did_you_mean(name, known)}"


def _with_replacements(
    pipeline: Pipeline, replacements: Mapping[str, type[Pass] | FilePath]
) -> Pipeline:
    for name, replacement in replacements.items():
        from stepwell.user_passes import load_pass

        pipeline.step_named(name)  # refuse a wrong name before running the user's file
        definition = replacement if isinstance(replacement, type) else load_pass(replacement)
        pipeline = pipeline.replacing(name, definition)
    return pipeline
