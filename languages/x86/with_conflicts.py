"""x86-64 in which each function has its interference graph."""

from languages.x86 import forms as f
from languages.x86.effects import Holder, block_effects, by_name
from languages.x86.with_liveness import X86_WITH_LIVENESS, live_out, liveness_adds_up
from nanopass import Verdicts, Violation, invariant

Neighbours = dict[Holder, set[Holder]]

_verdicts = Verdicts()


def live_at_writes(function: f.Function) -> Neighbours:
    """For each location that the function names, all that is live where it is written.

    A move's source does not count, since both then hold the same value.
    """
    named: set[Holder] = set()
    for block in function.blocks:
        named |= block_effects(block).names | live_out(block)
    found: Neighbours = {location: set() for location in named}
    for block in function.blocks:
        live = live_out(block)
        for reads, writes, copies in block_effects(block).backwards:
            if copies:
                live.discard(reads[0])
            for written in writes:
                found[written] |= live
            live.difference_update(writes)
            live.update(reads)
    return found


@invariant
def conflicts_are_complete(program: f.Program) -> None:
    """The interference graph is symmetric and lists each variable once. A location conflicts with
    each other of its kind that is live where it is written, unless it is a copy of that one."""
    for function in _verdicts.unchecked(program.functions):
        graph: Neighbours = {each.variable: set(each.neighbours) for each in function.conflicts}
        if len(graph) != len(function.conflicts):
            raise Violation("the interference graph lists a variable twice", function)
        for entry in function.conflicts:
            _check_symmetry(entry, graph)
        needed = live_at_writes(function)
        for unlisted in by_name(needed.keys() - graph.keys()):
            if isinstance(unlisted, f.Variable):
                raise Violation(f"the interference graph lacks {unlisted!r}", function)
        if missing := _missing_edges(needed, graph):
            written, live = min(missing, key=repr)
            raise Violation(
                f"{live!r} is live where {written!r} is set, so they conflict", function
            )


def _check_symmetry(entry: f.Conflicts, graph: Neighbours) -> None:
    variable = entry.variable
    if variable in graph[variable]:
        raise Violation(f"{variable!r} cannot conflict with itself", entry)
    for other in entry.neighbours:
        if variable not in graph.get(other, ()) and isinstance(other, f.Variable):
            raise Violation(f"{other!r} must list {variable!r} as well", entry)


def _missing_edges(needed: Neighbours, graph: Neighbours) -> list[tuple[Holder, Holder]]:
    """Pairs of what is written and what is live there. Registers have no entries in the graph."""
    missing = []
    for written, live in needed.items():
        if isinstance(written, f.Variable):
            unlisted = live - graph[written] - {written}
        else:
            unlisted = {each for each in live if each in graph and written not in graph[each]}
        missing += [(written, each) for each in unlisted if each.floating == written.floating]
    return missing


X86_WITH_CONFLICTS = X86_WITH_LIVENESS.extend(
    "x86-with-conflicts",
    "Each function has its interference graph.",
    add=[f.Conflicts],
    require=[conflicts_are_complete],
    waive=[liveness_adds_up],  # it has served its purpose
)
