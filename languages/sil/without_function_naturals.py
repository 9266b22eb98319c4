"""SIL without function naturals."""

from languages.sil.factored import FACTORED, function_naturals_are_small
from languages.sil.forms import FunctionNatural

WITHOUT_FUNCTION_NATURALS = FACTORED.extend(
    "sil-without-function-naturals",
    "Every function is a lambda.",
    remove=[FunctionNatural],
    waive=[function_naturals_are_small],
)
