"""Write each list as a chain of pairs that ends in zero."""

from languages.sil import forms as f
from languages.sil.stages.without_lists import WITHOUT_LISTS
from languages.sil.stages.without_strings import WITHOUT_STRINGS
from nanopass import Pass, rule


class ExpandLists(Pass, source=WITHOUT_STRINGS, target=WITHOUT_LISTS):
    @rule
    def list_(self, e: f.List) -> f.Expr:
        raise NotImplementedError("build the chain from f.Pair and f.Zero")
