"""SIL without function naturals."""

from languages.sil.forms import FunctionNatural
from languages.sil.stages.factored import FACTORED, function_naturals_are_small

WITHOUT_FUNCTION_NATURALS = FACTORED.extend(
    "sil-without-function-naturals",
    "Every function is a lambda.",
    remove=[FunctionNatural],
    waive=[function_naturals_are_small],
)
