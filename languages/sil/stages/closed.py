"""SIL in which every name that `main` depends on has a meaning."""

from languages.sil.forms import Program
from languages.sil.parameters import unbound_name
from languages.sil.stages.without_lets import WITHOUT_LETS
from nanopass import Violation, invariant


@invariant
def names_reach_parameters(program: Program) -> None:
    """With all definitions substituted into `main`, each name left would reach a parameter."""
    if mention := unbound_name(program):
        raise Violation(f"'{mention.name.name}' reaches no parameter", mention.name)


CLOSED = WITHOUT_LETS.extend(
    "sil-closed", "Every name that matters has a meaning.", require=[names_reach_parameters]
)
