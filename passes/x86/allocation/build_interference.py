"""Record which variables and registers each variable cannot share a home with.

    (mov q 1 x) (mov q 2 y) (add q x y)    =>    :conflicts [(x y) (y x)]

Writing a location destroys whatever else lives there, so it conflicts with all that is live at that
point. A call writes every caller-saved register. Integers and floats never compete.
"""

from languages.x86 import forms as f
from languages.x86.effects import by_name
from languages.x86.with_conflicts import X86_WITH_CONFLICTS, live_at_writes
from languages.x86.with_liveness import X86_WITH_LIVENESS
from nanopass import Pass, replace, top_down


class BuildInterference(Pass, source=X86_WITH_LIVENESS, target=X86_WITH_CONFLICTS):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        graph = live_at_writes(function)
        floats = {each for each in graph if each.floating}
        for location, neighbours in graph.items():
            if location.floating:
                neighbours &= floats
            elif floats:
                neighbours -= neighbours & floats  # in time with the smaller of the two
            neighbours.discard(location)
        for location, neighbours in graph.items():  # a conflict holds both ways
            for neighbour in neighbours:
                graph[neighbour].add(location)
        variables = [each for each in by_name(graph) if isinstance(each, f.Variable)]
        conflicts = [f.Conflicts(variable, by_name(graph[variable])) for variable in variables]
        return replace(function, conflicts=conflicts)
