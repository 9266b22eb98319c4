"""The forms that only steer a prover are gone."""

from languages.bitc.sugar import Enable, Suspend, Theory
from languages.bitc.surface.linked import LINKED

WITHOUT_THEORIES = LINKED.extend(
    "bitc-without-theories",
    "The forms that only steer a prover are gone.",
    remove=[Theory, Enable, Suspend],
)
