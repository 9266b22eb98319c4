"""T-Region's last premise: the value of `region r { ... }` does not need `r`."""

from languages.ephapax.checker.mismatches import describe, span_of_value
from languages.ephapax.forms import Expr, Program, Region
from languages.ephapax.type_of import type_of
from languages.ephapax.types import mentions_one_shot, regions_in
from nanopass import Note, Rejection, Verdicts, find, invariant

_verdicts = Verdicts()


@invariant
def nothing_escapes(program: Program) -> None:
    """The type of a region expression mentions neither that region nor a one-shot closure."""
    for function in _verdicts.unchecked(program.functions):
        refuse_escapes(function.body)


def refuse_escapes(body: Expr) -> None:
    for region in find(body, Region):
        type_ = type_of(region.body)
        if region.name in regions_in(type_):
            problem = f"a value would outlive its region '{region.name}'"
        elif mentions_one_shot(type_):  # its type does not tell which regions it holds
            problem = f"a one-shot closure cannot leave the region '{region.name}'"
        else:
            continue
        raise Rejection(
            f"{problem}: {describe(region.body)}",
            span_of_value(region.body),
            [Note(f"'{region.name}' is freed when this block ends", region.span)],
        )
