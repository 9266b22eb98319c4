"""F2C whose effects tell the truth."""

from languages.f2c.rules.effects import effects_declared
from languages.f2c.stages.typed import TYPED

EFFECTFUL = TYPED.extend(
    "f2c-effectful", "A function reads only what its effect lists.", require=[effects_declared]
)
