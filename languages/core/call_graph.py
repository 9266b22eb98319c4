"""Order things that refer to each other, such as functions, so that the referred-to come first."""

from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

from languages.core.forms import Call, Program
from nanopass import find

K = TypeVar("K", bound=Hashable)


def call_graph(program: Program) -> dict[str, list[str]]:
    """The functions that each one calls by name, from its lambdas too."""
    return {
        function.name: list(dict.fromkeys(call.function for call in find(function, Call)))
        for function in program.functions
    }


def components(graph: Mapping[K, Iterable[K]]) -> list[list[K]]:
    """The strongly connected components, each after all that it leads to (Tarjan's algorithm)."""
    found: list[list[K]] = []
    stack: list[K] = []
    lowest: dict[K, int] = {}  # the lowest place on the stack that a vertex is known to reach

    def visit(vertex: K) -> None:
        place = lowest[vertex] = len(stack)
        stack.append(vertex)
        for successor in graph[vertex]:
            if successor not in lowest:
                visit(successor)
            lowest[vertex] = min(lowest[vertex], lowest[successor])
        if lowest[vertex] == place:
            found.append(stack[place:])
            lowest.update(dict.fromkeys(stack[place:], len(graph)))
            del stack[place:]

    for vertex in graph:
        if vertex not in lowest:
            visit(vertex)
    return found
