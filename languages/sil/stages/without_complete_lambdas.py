"""SIL without complete lambdas."""

from languages.sil.forms import CompleteLambda
from languages.sil.stages.without_applications import WITHOUT_APPLICATIONS

WITHOUT_COMPLETE_LAMBDAS = WITHOUT_APPLICATIONS.extend(
    "sil-without-complete-lambdas",
    "Every lambda that is left holds on to its environment.",
    remove=[CompleteLambda],
)
