"""SIL's `expand-ifs`, with the two branches the wrong way round."""

from languages.sil.forms import If
from nanopass import replace, rule
from passes.sil.functions.expand_ifs import ExpandIfs


class SwappedBranches(ExpandIfs):
    @rule
    def conditional(self, e: If):
        return super().conditional(replace(e, then=e.otherwise, otherwise=e.then))
