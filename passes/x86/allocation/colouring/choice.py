"""Choose each vertex's home, favouring those that make moves vanish."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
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
    partners = _partners(moves)
    homes: dict[Vertex, Place] = {}
    worth = {each: -_NEWLY_SAVED if each in CALLEE_SAVED else 0.0 for each in ALLOCATABLE}
    for vertex in order:
        taken = set(map(homes.get, vertex.neighbours))
        related: Partners = partners.get(vertex, {})
        if free := vertex.allowed - taken:
            scores = {register: value for register, value in worth.items() if register in free}
            register = homes[vertex] = _best_register(vertex, scores, related, homes)
            worth[register] = max(worth[register], -_SAVED_ALREADY)
            for partner, weight in related.items():
                partner.wish(register, weight)
        else:
            homes[vertex] = _free_spill(vertex, map(homes.get, related), taken)
    return homes


def _partners(moves: Iterable[Move]) -> Mapping[Vertex, Partners]:
    """For each vertex, those that it could still share a home with, and the moves that it saves."""
    partners: defaultdict[Vertex, dict[Vertex, float]] = defaultdict(lambda: defaultdict(float))
    for weight, source, destination in moves:
        one, other = source.merged(), destination.merged()
        if one is not other and other not in one.neighbours:
            partners[one][other] += weight
            partners[other][one] += weight
    return partners


def _free_spill(vertex: Vertex, liked: Iterable[Place | None], taken: Set[Place | None]) -> f.Spill:
    """A partner's, or the first. Floats take the odd ones: no edge joins them to integers."""
    own_kind = map(f.Spill, count(int(vertex.floating), 2))
    candidates = chain(liked, own_kind)
    return next(each for each in candidates if isinstance(each, f.Spill) and each not in taken)


def _best_register(
    vertex: Vertex, scores: dict[f.Register, float], partners: Partners, homes: dict[Vertex, Place]
) -> f.Register:
    """Follow its own wishes and those of partners still to come, and spare its neighbours'."""
    for register, weight in vertex.wishes.items():
        if register in scores:
            scores[register] += weight
    for partner, limit in partners.items():
        if partner not in homes:
            for register, weight in partner.wishes.items():
                if register in scores and register in partner.allowed:
                    scores[register] += _INDIRECT * min(weight, limit)
    for neighbour in vertex.neighbours:
        if neighbour.wishes and neighbour not in homes:
            for register, weight in neighbour.wishes.items():
                if register in scores and register in neighbour.allowed:
                    scores[register] -= _INDIRECT * weight
    return max(scores, key=scores.__getitem__)
