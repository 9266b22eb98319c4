"""Ephapax with its types written in."""

from languages.ephapax.checker.annotator import annotate
from languages.ephapax.checker.calls import signature_of
from languages.ephapax.forms import Ascribe, Local, Program, Var
from languages.ephapax.stages.resolved import RESOLVED, variables_in_scope
from languages.ephapax.types import Inferred
from nanopass import Verdicts, Violation, invariant

_verdicts = Verdicts()


@invariant
def well_typed(program: Program) -> None:
    """Names and regions are in scope, and the annotations are those that the typing rules give."""
    signatures = [(each.name, len(each.params), signature_of(each)) for each in program.functions]
    for function in _verdicts.unchecked(program.functions, signatures):
        if annotate(function, program) is not function:
            raise Violation(f"an annotation in '{function.name}' is wrong", function)


TYPED = RESOLVED.extend(
    "ephapax-typed",
    "Each variable shows its type and linearity, and each use of a function its regions.",
    add=[Local],
    remove=[Var, Ascribe, Inferred],
    require=[well_typed],
    waive=[variables_in_scope],
)
