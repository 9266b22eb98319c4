"""The settings of one compilation, which passes and interpreters may read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Options:
    target: str = "interp"
    word_size: int = 8  # bytes in a pointer
    optimise: bool = True
    # Each flag that was given, named without its dashes, with its values (none for a switch).
    flags: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def has(self, flag: str) -> bool:
        return flag in self.flags

    def values(self, flag: str) -> Sequence[str]:
        return self.flags.get(flag, ())
