"""The interference graph in the form that colouring works on and changes."""

from dataclasses import dataclass, field
from typing import NamedTuple

from languages.x86 import forms as f
from languages.x86.effects import block_effects
from languages.x86.registers import ALLOCATABLE, CALLER_SAVED

COLD_WEIGHT = 1 / 1024  # so that cold code still breaks ties

_INTEGER = frozenset(each for each in ALLOCATABLE if not each.floating)
_FLOAT = frozenset(each for each in ALLOCATABLE if each.floating)


@dataclass(eq=False, slots=True)
class Vertex:
    """A variable, or several that have been merged."""

    floating: bool
    allowed: frozenset[f.Register]  # those of its kind that it has no conflict with
    neighbours: dict["Vertex", None] = field(default_factory=dict)  # a set that keeps its order
    cost: float = 0  # of spilling it: how often it is read or written
    # For each register, how often a move would vanish if it lived there.
    wishes: dict[f.Register, float] = field(default_factory=dict)
    merged_into: "Vertex | None" = None

    def merged(self) -> "Vertex":
        vertex = self
        while vertex.merged_into:
            vertex = vertex.merged_into
        if self.merged_into:
            self.merged_into = vertex
        return vertex

    def is_constrained(self) -> bool:
        """Whether its neighbours could use up every register that it may have."""
        return len(self.neighbours) >= len(self.allowed)

    def crosses_call(self) -> bool:
        return self.allowed.isdisjoint(CALLER_SAVED)

    def wish(self, register: f.Register, weight: float) -> None:
        self.wishes[register] = self.wishes.get(register, 0) + weight


class Move(NamedTuple):
    weight: float
    source: Vertex
    destination: Vertex


def build_graph(function: f.Function) -> tuple[dict[f.Variable, Vertex], list[Move]]:
    vertices = {
        entry.variable: Vertex(
            entry.variable.floating,
            (_FLOAT if entry.variable.floating else _INTEGER).difference(entry.neighbours),
        )
        for entry in function.conflicts
    }
    for entry in function.conflicts:
        vertices[entry.variable].neighbours = {
            vertices[each]: None for each in entry.neighbours if isinstance(each, f.Variable)
        }
    moves: list[Move] = []
    for block in function.blocks:
        weight = block.frequency or COLD_WEIGHT
        for reads, writes, copies in block_effects(block).backwards:
            for used in reads + writes:
                if isinstance(used, f.Variable):
                    vertices[used].cost += weight
            if not copies:
                continue
            match reads[0], writes[0]:
                case f.Variable() as source, f.Variable() as destination:
                    moves.append(Move(weight, vertices[source], vertices[destination]))
                case (f.Variable() as variable, f.Register() as register) | (
                    f.Register() as register,
                    f.Variable() as variable,
                ):
                    vertices[variable].wish(register, weight)
    return vertices, moves
