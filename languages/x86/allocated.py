"""x86-64 in which each variable has been given a home, but is still written by name."""

from languages.x86 import forms as f
from languages.x86.effects import block_effects, by_name
from languages.x86.registers import REGISTERS, RESERVED
from languages.x86.with_conflicts import X86_WITH_CONFLICTS, conflicts_are_complete
from nanopass import Verdicts, Violation, invariant

_verdicts = Verdicts()


@invariant
def homes_avoid_conflicts(program: f.Program) -> None:
    """Each variable has one home: a spill, or a register that is not reserved. Integers and floats
    never share one, and nor do neighbours in the interference graph."""
    for function in _verdicts.unchecked(program.functions):
        homes: dict[f.Location, f.Location] = {}
        holds_floats: dict[f.Location, bool] = {}
        for home in function.homes:
            _check_home(home)
            floating = home.variable.floating
            if holds_floats.setdefault(home.place, floating) != floating:
                raise Violation(f"{home.place!r} is home to both an integer and a float", home)
            if homes.setdefault(home.variable, home.place) is not home.place:
                raise Violation(f"{home.variable!r} has two homes", home)
        housed = {*homes, *REGISTERS}
        for block in function.blocks:
            if homeless := block_effects(block).names - housed:
                raise Violation(f"{by_name(homeless)[0]!r} has no home", block)
        for entry in function.conflicts:
            place = homes.get(entry.variable)
            for other in entry.neighbours:
                if homes.get(other, other) is place:
                    problem = f"{entry.variable!r} conflicts with {other!r}, but both use {place!r}"
                    raise Violation(problem, entry)


def _check_home(home: f.Home) -> None:
    if home.place in RESERVED:
        raise Violation(f"{home.place!r} is reserved", home)
    if isinstance(home.place, f.Register) and home.place.floating != home.variable.floating:
        raise Violation(f"{home.place!r} is the wrong kind of register", home)


X86_ALLOCATED = X86_WITH_CONFLICTS.extend(
    "x86-allocated",
    "Each function says which register or spill is home to each variable.",
    add=[f.Home, f.Spill],
    require=[homes_avoid_conflicts],
    waive=[conflicts_are_complete],  # from here on, the interpreter keeps variables in their homes
)
