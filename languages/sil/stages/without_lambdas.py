"""SIL without lambdas."""

from languages.sil.forms import Lambda
from languages.sil.stages.curried import lambdas_have_one_parameter
from languages.sil.stages.without_complete_lambdas import WITHOUT_COMPLETE_LAMBDAS

WITHOUT_LAMBDAS = WITHOUT_COMPLETE_LAMBDAS.extend(
    "sil-without-lambdas",
    "A function is a pair of code and environment.",
    remove=[Lambda],
    waive=[lambdas_have_one_parameter],
)
