"""SIL without conditionals."""

from languages.sil.forms import Defer, Env, Gate, If, WithEnv
from languages.sil.stages.indexed import INDEXED

WITHOUT_IFS = INDEXED.extend(
    "sil-without-ifs",
    "A choice is a gate between two deferred branches.",
    add=[Gate, Defer, WithEnv, Env],
    remove=[If],
)
