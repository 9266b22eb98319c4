"""F2C without `proc`."""

from languages.f2c.stages.surface import SURFACE
from languages.f2c.sugar import DeclareProc, Parameters, Proc

WITHOUT_PROCS = SURFACE.extend(
    "f2c-without-procs",
    "A proc is a variable that holds a recursive function.",
    add=[DeclareProc],
    remove=[Proc, Parameters],
)
