"""Write and read dumps: a program after some pass, under a header that says how to go on.

Reading one builds nodes and validates them. It runs no code.
"""

import re
from typing import NamedTuple

from nanopass import Node, Rejection, Source, Step, UsageError, Violation, validate
from nanopass.pasting import notes_on_pasting
from passes.pipelines import Pipeline
from stepwell.dumps.header import Header, header_for, start_of, step_of

MAX_DUMP_BYTES = 256 << 20
FORMATS = ("text", "json")

_TEXT_START = re.compile(r"\s*;\sstepwell\sdump\b")
_JSON_START = re.compile(r'\s*\{\s*"format"\s*:\s*"stepwell dump"')


class Dump(NamedTuple):
    header: Header
    step: Step
    tree: Node


def is_dump(text: str, may_be_source: bool) -> bool:
    """A tool may have sorted a JSON dump's keys, but a SIL program can start with a brace too."""
    is_marked = _TEXT_START.match(text) or _JSON_START.match(text)
    return bool(is_marked or (not may_be_source and re.match(r'\s*\{\s*["“”]', text)))


def write_dump(tree: Node, pipeline: Pipeline, step: Step, format: str) -> str:
    if format == "text":
        from stepwell.dumps.text_format import write
    elif format == "json":
        from stepwell.dumps.json_format import write
    else:
        raise UsageError(f"there is no dump format '{format}'; choose text or json")
    return write(header_for(pipeline, step), tree, step.target)


def read_dump(source: Source) -> Dump:
    try:
        header, step, tree = _parse(source)
    except Rejection as rejection:
        rejection.notes += tuple(notes_on_pasting(rejection.span or start_of(source)))
        raise
    try:
        validate(tree, step.target)
    except Violation as broken:
        rule = f"the rule '{broken.rule}' of the language '{step.target.name}'"
        span = (broken.node.span if broken.node else None) or start_of(source)
        raise Rejection(f"this dump breaks {rule}: {broken.message}", span) from None
    return Dump(header, step, tree)


def _parse(source: Source) -> Dump:
    if _TEXT_START.match(source.text):
        from stepwell.dumps.text_format import read
    else:
        from stepwell.dumps.json_format import read
    header, read_tree = read(source)
    step = step_of(header, source)
    return Dump(header, step, read_tree(step.target))
