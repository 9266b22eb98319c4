"""Simplify the jumps in a body of ANF. It does not look inside lambdas."""

from collections.abc import Sequence

from languages.core.flow import JUMPS, bodies_of, with_bodies
from languages.core.forms import Block, Break, Continue, If, Loop, Stmt


def tidy(body: Sequence[Stmt]) -> list[Stmt]:
    """Drop needless jumps, blocks that nothing leaves, empty branches and unreachable code."""
    output: list[Stmt] = []
    _Tidier().append(body, frozenset(), output)
    return output


# A jump that would go where falling off the end of the body goes: its form and its label.
_Needless = frozenset[tuple[type[Stmt], str]]


class _Tidier:
    def __init__(self) -> None:
        self.left: set[str] = set()  # the labels of the breaks that remain

    def append(self, body: Sequence[Stmt], needless: _Needless, output: list[Stmt]) -> bool:
        """Add the tidied body to `output`, and say whether control may reach its end."""
        for index, s in enumerate(body):
            if isinstance(s, Break | Continue):
                if (type(s), s.label) in needless:
                    return True
                if isinstance(s, Break):
                    self.left.add(s.label)
            if inner := bodies_of(s):
                is_last = index == len(body) - 1 or _is_among(body[index + 1], needless)
                if not self.compound(s, inner, needless if is_last else frozenset(), output):
                    return False
            else:
                output.append(s)
                if isinstance(s, JUMPS):
                    return False
        return True

    def compound(
        self, s: Stmt, bodies: Sequence[Sequence[Stmt]], needless: _Needless, output: list[Stmt]
    ) -> bool:
        if isinstance(s, Block):
            start = len(output)
            goes_on = self.append(s.body, needless | {(Break, s.label)}, output)
            if s.label not in self.left:
                return goes_on
            output[start:] = [with_bodies(s, [output[start:]])]
            return True
        if isinstance(s, Loop):
            needless = frozenset([(Continue, s.label)])
        results: list[list[Stmt]] = [[] for _ in bodies]
        ends = [self.append(old, needless, new) for old, new in zip(bodies, results, strict=True)]
        if any(results) or not isinstance(s, If):
            output.append(with_bodies(s, results))
        return s.label in self.left if isinstance(s, Loop) else any(ends)


def _is_among(s: Stmt, needless: _Needless) -> bool:
    return isinstance(s, Break | Continue) and (type(s), s.label) in needless
