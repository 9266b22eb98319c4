"""F2C that obeys every typing rule."""

from languages.f2c.rules.tail_calls import tail_calls_spare_the_frame
from languages.f2c.stages.effectful import EFFECTFUL

SAFE = EFFECTFUL.extend(
    "f2c-safe", "No run can read a popped variable.", require=[tail_calls_spare_the_frame]
)
