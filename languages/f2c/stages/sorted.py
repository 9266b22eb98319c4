"""F2C in which stack variables, copies and effect parameters keep to their places."""

from languages.f2c.rules.names import sorts_respected
from languages.f2c.stages.returning import RETURNING

SORTED = RETURNING.extend(
    "f2c-sorted", "Each sort of variable is used only as it may be.", require=[sorts_respected]
)
