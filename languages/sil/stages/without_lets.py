"""SIL with all definitions at the top."""

from languages.sil.forms import Let
from languages.sil.stages.resolved import RESOLVED

WITHOUT_LETS = RESOLVED.extend(
    "sil-without-lets",
    "All definitions are at the top; the parameters that one mentions are found at each use.",
    remove=[Let],
)
