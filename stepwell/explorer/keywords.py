"""Tell keywords from names, so that the page needs no list of them for each language."""

import re
from collections.abc import Iterable

from nanopass import Language, Node, Source, walk
from nanopass.text.notation import heads_of
from stepwell.reducing.trees import own_names

_WORD = re.compile(r"[^\W\d]\w*")


def keywords_of(source: Source, parsed: Node) -> list[str]:
    """Parsing turns a keyword into a form, but keeps a name as a string."""
    strings: set[str] = set()
    is_parsed = False
    for node in walk(parsed):
        is_parsed |= node.span is not None and node.span.source is source
        strings.update(own_names(node))
    names = {word for string in strings for word in _WORD.findall(string)}
    return sorted(set(_WORD.findall(source.text)) - names) if is_parsed else []


def tags_of(languages: Iterable[Language]) -> list[str]:
    """The words that start a form in a dump. Any other word after a bracket is a name."""
    forms = {cls.form for language in languages for cls in language.forms}
    return sorted({word for form in forms for word in heads_of(form)})
