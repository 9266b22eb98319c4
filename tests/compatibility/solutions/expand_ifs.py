"""Select between two branches that are each paired with the environment already."""

from languages.sil import forms as f
from languages.sil.stages.indexed import INDEXED
from languages.sil.stages.without_ifs import WITHOUT_IFS
from nanopass import Pass, rule


class ExpandIfs(Pass, source=INDEXED, target=WITHOUT_IFS):
    @rule
    def conditional(self, e: f.If):
        branches = f.Pair(thunk(e.otherwise), thunk(e.then))
        return f.WithEnv(f.WithEnv(f.Pair(f.Gate(e.test), branches)))


def thunk(branch):
    return f.Pair(f.Defer(branch), f.Env())
