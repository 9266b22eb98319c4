"""The control-flow and interference graphs of an x86-64 function."""

from collections.abc import Sequence
from typing import TypedDict

from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from nanopass import Node
from stepwell.explorer.lines import Line


class FlowBlock(TypedDict):
    label: str
    start: int  # the block's text is the function's lines from `start` up to `end`
    end: int
    successors: list[int]


class Interference(TypedDict):
    names: list[str]  # the variables, then the registers that one of them conflicts with
    variables: int
    edges: list[tuple[int, int]]
    homes: dict[str, str]


def flow_graph(function: Node | None, lines: Sequence[Line]) -> list[FlowBlock] | None:
    if not isinstance(function, (flow.Function, x86.Function)):
        return None
    starts = [n for n, line in enumerate(lines) if isinstance(line.opens, (flow.Block, x86.Block))]
    ends = [*starts[1:], _end_of_last_block(lines, starts[-1])]
    number_of = {label: number for number, label in enumerate(function.graph)}
    return [
        FlowBlock(
            label=label,
            start=start,
            end=end,
            successors=[number_of[each] for each in dict.fromkeys(function.graph[label])],
        )
        for label, start, end in zip(function.graph, starts, ends, strict=True)
    ]


def _end_of_last_block(lines: Sequence[Line], start: int) -> int:
    """The function's keywords, which follow its blocks, are indented less than a block's body."""
    column = lines[start].text.index("(")
    following = range(start + 1, len(lines))
    return next((n for n in following if lines[n].text[: column + 1].strip()), len(lines))


def interference_graph(function: Node | None) -> Interference | None:
    if not isinstance(function, x86.Function) or not function.conflicts:
        return None
    variables = [each.variable for each in function.conflicts]
    neighbours = [other for each in function.conflicts for other in each.neighbours]
    others = sorted(dict.fromkeys(neighbours), key=_spelling)
    number_of = {place: n for n, place in enumerate(dict.fromkeys([*variables, *others]))}
    edges = [
        (number_of[each.variable], number_of[other])
        for each in function.conflicts
        for other in each.neighbours
    ]
    return Interference(
        names=[_spelling(place) for place in number_of],
        variables=len(variables),
        edges=sorted({(min(edge), max(edge)) for edge in edges}),
        homes={home.variable.name: _spelling(home.place) for home in function.homes},
    )


def _spelling(place: x86.Variable | x86.Register | x86.Spill) -> str:
    return f"spill {place.number}" if isinstance(place, x86.Spill) else str(place.name)
