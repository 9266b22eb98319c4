"""Give each variable a home: a register if possible, or else a spill in the frame."""

from languages.x86 import forms as f
from languages.x86.allocated import X86_ALLOCATED
from languages.x86.registers import ALLOCATABLE
from languages.x86.with_conflicts import X86_WITH_CONFLICTS
from nanopass import Pass, replace, top_down

Graph = dict[f.Variable, set[f.Variable | f.Register]]


class AllocateRegisters(Pass, source=X86_WITH_CONFLICTS, target=X86_ALLOCATED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        graph = {entry.variable: set(entry.neighbours) for entry in function.conflicts}
        places = colour(graph)
        return replace(function, homes=[f.Home(variable, places[variable]) for variable in graph])


def colour(graph: Graph) -> dict[f.Variable, f.Register | f.Spill]:
    raise NotImplementedError("give each variable a place that none of its neighbours has")


def registers_for(variable: f.Variable) -> list[f.Register]:
    return [register for register in ALLOCATABLE if register.floating == variable.floating]
