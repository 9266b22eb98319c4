"""Faults to plant through `--replace-pass`, each with a 100-line program that meets it."""

from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent


class Planted(NamedTuple):
    fault: str  # a file in faults/
    replaces: str
    program: str  # a file in programs/
    says: str
    flags: str = ""

    @property
    def words(self):
        return [
            HERE / "programs" / self.program,
            *plant(self.replaces, self.fault),
            *self.flags.split(),
        ]

    def __str__(self):
        return self.fault + "-unvalidated" * ("--no-validate" in self.flags)


def plant(name, fault):
    return ["--replace-pass", f"{name}={HERE / 'faults' / fault}.py"]


X86 = "--target x86-64"
CHANGES = "changes what the program does"

PLANTED = [
    Planted("swapped_branches", "expand-ifs", "lists.sil", "error: pass 'expand-ifs'"),
    Planted("or_as_and", "lower-logic", "calendar.eph", CHANGES),
    Planted("swapped_operands", "anf", "statistics.f2c", CHANGES),
    Planted("endless_loop", "loop-tail-calls", "statistics.f2c", "run on and on"),
    Planted("early_free", "place-regions", "calendar.eph", "regions-are-safe"),
    Planted("lost_variable", "convert-closures", "statistics.f2c", "is not in scope"),
    Planted("swapped_subtraction", "stackify", "statistics.f2c", CHANGES),
    Planted("missing_edge", "build-interference", "statistics.f2c", "conflicts-are-complete", X86),
    Planted("sum_for_product", "patch-instructions", "calendar.eph", CHANGES, X86),
    Planted("crashing_peephole", "peephole", "statistics.f2c", "NotImplementedError", X86),
]

# With no validator to object, the interpreters must catch these.
UNVALIDATED = [
    Planted("early_free", "place-regions", "calendar.eph", "freed", "--no-validate"),
    Planted(
        "missing_edge",
        "build-interference",
        "statistics.f2c",
        "only after 'allocate-registers'",
        f"{X86} --no-validate",
    ),
]
