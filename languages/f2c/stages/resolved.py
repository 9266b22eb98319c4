"""F2C in which operators are no longer names."""

from languages.f2c.rules.names import in_scope
from languages.f2c.stages.renamed import RENAMED, operators_unshadowed
from languages.f2c.stages.scoped import names_known

RESOLVED = RENAMED.extend(
    "f2c-resolved",
    "Every name is a variable's.",
    require=[in_scope],
    waive=[names_known, operators_unshadowed],
)
