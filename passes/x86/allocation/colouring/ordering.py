"""Decide in which order the vertices choose their registers.

A vertex with fewer neighbours than registers can always be coloured, so it can wait until last, and
is taken out of the graph. When only constrained ones are left, the cheapest to spill is taken out:
it may still find a register, since its neighbours may share theirs.
"""

import heapq
from collections.abc import Iterable

from passes.x86.allocation.colouring.graph import Vertex


def colouring_order(vertices: Iterable[Vertex]) -> list[Vertex]:
    # The cheap ones go first here, so that the costly ones get the first choice of registers.
    remaining = sorted((v for v in vertices if not v.merged_into), key=lambda v: v.cost)
    degree = {vertex: len(vertex.neighbours) for vertex in remaining}

    def price(vertex: Vertex) -> float:
        return vertex.cost / (degree[vertex] + 1)

    removed = [vertex for vertex in remaining if not vertex.is_constrained()]
    is_removed = set(removed)
    candidates = [(price(v), n, v) for n, v in enumerate(remaining) if v not in is_removed]
    heapq.heapify(candidates)

    def remove(vertex: Vertex) -> None:
        removed.append(vertex)
        is_removed.add(vertex)

    for done in range(len(remaining)):
        while done == len(removed):
            known, number, vertex = heapq.heappop(candidates)
            if vertex in is_removed:
                continue
            if price(vertex) > known:  # it has lost neighbours since, so spilling it helps less
                heapq.heappush(candidates, (price(vertex), number, vertex))
            else:
                remove(vertex)
        for neighbour in removed[done].neighbours:
            degree[neighbour] -= 1
            if degree[neighbour] < len(neighbour.allowed) and neighbour not in is_removed:
                remove(neighbour)
    return removed[::-1]
