"""Give each variable a home: a register if possible, or else a spill in the frame.

    :conflicts [(x y) (y x) (z)]    =>    :homes [(x %rax) (y %rdi) (z %rax)]

This colours the interference graph. Variables that a move connects are merged where that is safe,
so that the move vanishes; and when registers run out, the variables that are used least often,
counting loops, are the ones spilled.
"""

from languages.x86 import forms as f
from languages.x86.allocated import X86_ALLOCATED
from languages.x86.with_conflicts import X86_WITH_CONFLICTS
from nanopass import Pass, replace, top_down
from passes.x86.allocation.colouring.choice import choose_homes
from passes.x86.allocation.colouring.coalescing import coalesce
from passes.x86.allocation.colouring.graph import build_graph
from passes.x86.allocation.colouring.ordering import colouring_order


class AllocateRegisters(Pass, source=X86_WITH_CONFLICTS, target=X86_ALLOCATED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        vertices, moves = build_graph(function)
        coalesce(moves)
        places = choose_homes(colouring_order(vertices.values()), moves)
        homes = [f.Home(variable, places[each.merged()]) for variable, each in vertices.items()]
        return replace(function, homes=homes)
