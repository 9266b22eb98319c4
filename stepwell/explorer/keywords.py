"""Tell a source file's keywords from its names, so that the page needs no list for each language."""

import re

from nanopass import Node, Source, walk

_WORD = re.compile(r"[^\W\d]\w*")


def keywords_of(source: Source, parsed: Node) -> list[str]:
    """Parsing turns a keyword into a form, but keeps a name as a string."""
    strings: set[str] = set()
    is_parsed = False
    for node in walk(parsed):
        is_parsed |= node.span is not None and node.span.source is source
        for field in node.form.fields:
            if field.types == (str,):
                strings.update(field.items(node))
    names = {word for string in strings for word in _WORD.findall(string)}
    return sorted(set(_WORD.findall(source.text)) - names) if is_parsed else []
