"""Choose each vertex's home, favouring those that make moves vanish."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import chain, count

from languages.x86 import forms as f
from languages.x86.registers import ALLOCATABLE, CALLEE_SAVED
from passes.x86.allocation.colouring.graph import Move, Vertex

# What a callee-saved register costs, in moves. Even one that is saved already makes a block need
# the frame.
_SAVED_ALREADY, _NEWLY_SAVED = 0.9, 2.0
_INDIRECT = 0.5  # how much the wishes of neighbours and of partners in moves count

Place = f.Register | f.Spill
Partners = Mapping[Vertex, float]


def choose_homes(order: Iterable[Vertex], moves: Iterable[Move]) -> dict[Vertex, Place]:
    partners: defaultdict[Vertex, defaultdict[Vertex, float]] = defaultdict(
        lambda: defaultdict(float)
    )
    for weight, source, destination in moves:
        one, other = source.merged(), destination.merged()
        if one is not other and other not in one.neighbours:
            partners[one][other] += weight
            partners[other][one] += weight
    homes: dict[Vertex, Place] = {}
    worth = {each: -_NEWLY_SAVED if each in CALLEE_SAVED else 0.0 for each in ALLOCATABLE}
    for vertex in order:
        taken = {homes.get(neighbour) for neighbour in vertex.neighbours}
        related: Partners = partners.get(vertex, {})
        if free := vertex.allowed - taken:
            scores = {register: value for register, value in worth.items() if register in free}
            register = homes[vertex] = _best_register(vertex, scores, related, homes)
            worth[register] = max(worth[register], -_SAVED_ALREADY)
            for partner, weight in related.items():
                partner.wish(register, weight)
        else:
            # The graph has no edges between integers and floats, so those take the odd spills.
            own_kind = map(f.Spill, count(int(vertex.floating), 2))
            spills = chain((homes.get(partner) for partner in related), own_kind)
            homes[vertex] = next(s for s in spills if isinstance(s, f.Spill) and s not in taken)
    return homes


def _best_register(
    vertex: Vertex, scores: dict[f.Register, float], partners: Partners, homes: dict[Vertex, Place]
) -> f.Register:
    for register, weight in vertex.wishes.items():
        if register in scores:
            scores[register] += weight
    for partner, limit in partners.items():
        for register, weight in () if partner in homes else partner.wishes.items():
            if register in scores and register in partner.allowed:
                scores[register] += _INDIRECT * min(weight, limit)
    for neighbour in vertex.neighbours:
        if neighbour.wishes and neighbour not in homes:
            for register, weight in neighbour.wishes.items():
                if register in scores and register in neighbour.allowed:
                    scores[register] -= _INDIRECT * weight
    return max(scores, key=scores.__getitem__)
