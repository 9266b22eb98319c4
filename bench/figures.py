"""Results, and the Markdown tables that show them."""

from collections.abc import Sequence
from typing import NamedTuple


class Figure(NamedTuple):
    """A measured value, and the bound that we hold it to."""

    measure: str
    value: float
    bound: float
    is_floor: bool = False  # more is better

    @property
    def is_met(self) -> bool:
        return self.value >= self.bound if self.is_floor else self.value <= self.bound


def table_of(figures: Sequence[Figure]) -> str:
    lines = [heading("Measure", "Measured", "Target", "Met")]
    for figure in figures:
        target = f"at {'least' if figure.is_floor else 'most'} {figure.bound:g}"
        verdict = "yes" if figure.is_met else "**no**"
        lines.append(row(figure.measure, f"{figure.value:.2f}", target, verdict))
    return "\n".join(lines)


def heading(*titles: str) -> str:
    return f"{row(*titles)}\n|{'---|' * len(titles)}"


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"
