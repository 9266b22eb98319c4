"""Write each conditional as a gate that selects one of two deferred branches."""

from languages.sil import forms as f
from languages.sil.stages.indexed import INDEXED
from languages.sil.stages.without_ifs import WITHOUT_IFS
from nanopass import Pass, rule


class ExpandIfs(Pass, source=INDEXED, target=WITHOUT_IFS):
    @rule
    def conditional(self, e: f.If) -> f.Expr:
        raise NotImplementedError("select e.then or e.otherwise by e.test")
