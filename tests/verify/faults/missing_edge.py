"""`build-interference`, which forgets that a call destroys registers."""

from languages.x86 import forms as f
from nanopass import replace, top_down
from passes.x86.allocation.build_interference import BuildInterference


class MissingEdge(BuildInterference):
    @top_down
    def function(self, function: f.Function):
        function = super().function(function)
        conflicts = [
            replace(each, neighbours=[n for n in each.neighbours if isinstance(n, f.Variable)])
            for each in function.conflicts
        ]
        return replace(function, conflicts=conflicts)
