"""Simplify and select, with no coalescing and no weights."""

from languages.x86 import forms as f
from languages.x86.allocated import X86_ALLOCATED
from languages.x86.registers import ALLOCATABLE
from languages.x86.with_conflicts import X86_WITH_CONFLICTS
from nanopass import Pass, replace, top_down


class AllocateRegisters(Pass, source=X86_WITH_CONFLICTS, target=X86_ALLOCATED):
    @top_down
    def function(self, function: f.Function):
        graph = {entry.variable: set(entry.neighbours) for entry in function.conflicts}
        places = {}
        for number, variable in enumerate(order(graph)):
            taken = {places.get(other, other) for other in graph[variable]}
            free = [register for register in registers_for(variable) if register not in taken]
            places[variable] = free[0] if free else f.Spill(number)
        return replace(function, homes=[f.Home(*each) for each in places.items()])


def order(graph):
    left, stack = list(graph), []
    while left:
        degree = {variable: len(graph[variable].difference(stack)) for variable in left}
        easy = [variable for variable in left if degree[variable] < len(registers_for(variable))]
        stack.append(easy[0] if easy else max(left, key=degree.get))
        left.remove(stack[-1])
    return reversed(stack)


def registers_for(variable):
    return [register for register in ALLOCATABLE if register.floating == variable.floating]
