"""By recursion on the list."""

from languages.sil import forms as f
from languages.sil.stages.without_lists import WITHOUT_LISTS
from languages.sil.stages.without_strings import WITHOUT_STRINGS
from nanopass import Pass, rule


class ExpandLists(Pass, source=WITHOUT_STRINGS, target=WITHOUT_LISTS):
    @rule
    def list_(self, e: f.List):
        return chain(e.elements)


def chain(items):
    return f.Pair(items[0], chain(items[1:])) if items else f.Zero()
