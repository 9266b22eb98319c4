"""Internal SIL that tells code from data."""

from languages.sil import forms as f
from languages.sil.lowered.forms import CodeOf, Constant, Global, Quote
from languages.sil.lowered.without_gates import WITHOUT_GATES
from nanopass import Violation, find, invariant

_VALUES = (f.Zero, f.Pair, f.Natural, f.String, Global, Quote, CodeOf)


@invariant
def constants_are_values(program: f.Program) -> None:
    """A constant is made of data, code and earlier constants; `use` never names one."""
    constants = set()
    for definition in program.definitions:
        if isinstance(definition, Constant):
            for part in find(definition.body, f.Expr, skip=Quote):
                if not isinstance(part, _VALUES):
                    raise Violation("a constant cannot compute", part)
                if isinstance(part, Global) and part.name not in constants:
                    raise Violation(f"no earlier constant is named '{part.name}'", part)
            constants.add(definition.name)
    for reference in find(program, Global):
        if reference.name not in constants:
            raise Violation(f"no constant is named '{reference.name}'", reference)
    for use in find(program, f.Use):
        if use.name in constants:
            raise Violation(f"'{use.name}' is a constant, not a definition", use)


SPLIT = WITHOUT_GATES.extend(
    "sil-split",
    "What a `defer` yields is written out: as pairs, zero, and quoted code.",
    add=[Quote, Constant, Global],
    remove=[f.Defer],
    require=[constants_are_values],
)
