"""Which parameter a name means, and which parameters a definition needs from its users."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from languages.sil.forms import CompleteLambda, Expr, Lambda, Open, Program, Use, Var
from languages.wording import written_name
from nanopass import Node


class Need(NamedTuple):
    """A parameter that is asked for: by its unique name or, if open, by its spelling alone."""

    name: str
    is_open: bool


def need_of(name: Var | Open) -> Need:
    return Need(name.name, isinstance(name, Open))


class Parameters:
    """The parameters around the expression that a walk has reached."""

    def __init__(self, outer: Mapping[Need, int] | None = None) -> None:
        """`outer` gives the depths of those that lie around the place where the walk starts."""
        self.count = 0
        self._positions = {need: [-1 - depth] for need, depth in (outer or {}).items()}

    def depth_of(self, need: Need) -> int | None:
        """How many parameters are nearer than the one that meets the need."""
        positions = self._positions.get(need)
        return self.count - 1 - positions[-1] if positions else None

    @contextmanager
    def inside(self, params: Sequence[str]) -> Iterator[None]:
        entered = []
        for param in params:
            for need in (Need(param, False), Need(written_name(param), True)):
                entered.append(self._positions.setdefault(need, []))
                entered[-1].append(self.count)
            self.count += 1
        yield
        self.count -= len(params)
        for positions in entered:
            positions.pop()


class Mention(NamedTuple):
    """A name in the program, and how it came to matter to some expression."""

    name: Var | Open
    use: Use | None = None  # the use that brought it in, if it stands in another definition
    wall: CompleteLambda | None = None  # the `#` that cuts it off from all outer parameters


@dataclass
class Demands:
    """What an expression asks of the place that it is substituted into."""

    needs: dict[Need, Mention] = field(default_factory=dict)
    unreachable: Mention | None = None  # a need that no place can meet


def demands_of_definitions(program: Program) -> dict[str, Demands]:
    known: dict[str, Demands] = {}
    for definition in program.definitions:
        known[definition.name] = demands_of(definition.body, known)
    return known


def demands_of(e: Expr, definitions: Mapping[str, Demands]) -> Demands:
    demands, parameters = Demands(), Parameters()

    def visit(tree: Node, wall: CompleteLambda | None, hidden: int) -> None:
        """The outermost `hidden` parameters lie outside `wall`, the nearest `#`."""

        def ask(need: Need, mention: Mention) -> None:
            depth = parameters.depth_of(need)
            if wall and (depth is None or depth >= parameters.count - hidden):
                demands.unreachable = demands.unreachable or mention._replace(wall=wall)
            elif depth is None:
                demands.needs.setdefault(need, mention)

        match tree:
            case Var() | Open():
                ask(need_of(tree), Mention(tree))
            case Use():
                used = definitions[tree.name]
                demands.unreachable = demands.unreachable or used.unreachable
                if parameters.count == 0:  # nothing here can meet a need, or cut it off
                    demands.needs.update(used.needs)
                    return
                for need, mention in used.needs.items():
                    ask(need, Mention(mention.name, tree))
            case Lambda():
                with parameters.inside(tree.params):
                    visit(tree.body, wall, hidden)
            case CompleteLambda():
                with parameters.inside(tree.params):
                    visit(tree.body, tree, parameters.count - len(tree.params))
            case _:
                for child in tree.children():
                    visit(child, wall, hidden)

    visit(e, None, 0)
    return demands


def unbound_name(program: Program) -> Mention | None:
    """A name that would reach no parameter if every definition were substituted into `main`."""
    demands = demands_of(program.main, demands_of_definitions(program))
    return demands.unreachable or next(iter(demands.needs.values()), None)
