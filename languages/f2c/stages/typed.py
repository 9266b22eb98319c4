"""F2C whose types agree."""

from languages.f2c.rules.agreement import types_agree
from languages.f2c.stages.annotated import has_types
from languages.f2c.stages.downward import DOWNWARD

TYPED = DOWNWARD.extend(
    "f2c-typed",
    "Every value has the type that its place needs.",
    require=[types_agree],
    waive=[has_types],
)
