"""SIL whose lambdas take one parameter each."""

from languages.sil.forms import Program
from languages.sil.stages.surface import lambdas_have_parameters, lambdas_in
from languages.sil.stages.without_function_naturals import WITHOUT_FUNCTION_NATURALS
from nanopass import Violation, invariant


@invariant
def lambdas_have_one_parameter(program: Program) -> None:
    """Every lambda has exactly one parameter."""
    for function in lambdas_in(program):
        if len(function.params) != 1:
            raise Violation(f"this lambda has {len(function.params)} parameters", function)


CURRIED = WITHOUT_FUNCTION_NATURALS.extend(
    "sil-curried",
    "A lambda takes one parameter, as an application passes one argument.",
    waive=[lambdas_have_parameters],
    require=[lambdas_have_one_parameter],
)
