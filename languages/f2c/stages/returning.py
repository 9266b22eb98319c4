"""F2C in which no block stops short."""

from languages.f2c.stages.named_results import NAMED_RESULTS
from languages.f2c.sugar import OpenEnd

RETURNING = NAMED_RESULTS.extend(
    "f2c-returning", "Every path ends with a return or a tail call.", remove=[OpenEnd]
)
