"""Control-flow graphs, seen as labels alone."""

from collections.abc import Mapping, Sequence

from nanopass import Node, Violation

Graph = Mapping[str, Sequence[str]]  # each block's successors; the first block is the entry


def reverse_postorder(graph: Graph) -> list[str]:
    """The reachable blocks, each before its successors except along the edges that close loops.

    Where there is a choice, a block's first successor comes first.
    """
    entry = next(iter(graph))
    finished, seen = [], {entry}
    path = [(entry, reversed(graph[entry]))]
    while path:
        label, successors = path[-1]
        for successor in successors:
            if successor not in seen:
                seen.add(successor)
                path.append((successor, reversed(graph[successor])))
                break
        else:
            finished.append(label)
            path.pop()
    return finished[::-1]


def predecessors(graph: Graph) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {label: [] for label in graph}
    for label, successors in graph.items():
        for successor in successors:
            found[successor].append(label)
    return found


def reachable(graph: Graph, starts: Sequence[str]) -> set[str]:
    seen, pending = set(starts), list(starts)
    while pending:
        for successor in graph[pending.pop()]:
            if successor not in seen:
                seen.add(successor)
                pending.append(successor)
    return seen


def check_graph(graph: Graph, block_count: int, function: Node) -> None:
    if not graph or len(graph) != block_count:
        raise Violation("a function needs at least one block, and distinct labels", function)
    entry = next(iter(graph))
    for label, successors in graph.items():
        for successor in successors:
            if successor not in graph:
                raise Violation(f"'{label}' jumps to '{successor}', which is no block", function)
            if successor == entry:
                raise Violation(f"'{label}' jumps to the entry block", function)
