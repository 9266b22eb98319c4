"""Read the escapes in a quoted literal."""

import re
from collections.abc import Callable

from nanopass.source import Span, at, here


def unquoted(token: str, meaning: Callable[[str], str], escape: str = ".") -> str:
    """The text between the quotes of the token being read, with each escape replaced.

    `meaning` gets what follows a backslash and matches `escape`. Its errors point at that escape.
    """
    assert here.span is not None
    source, start, _ = here.span

    def replaced(match: re.Match[str]) -> str:
        with at(Span(source, start + match.start(), start + match.end())):
            return meaning(match[1])

    return re.sub(rf"\\({escape})", replaced, token)[1:-1]
