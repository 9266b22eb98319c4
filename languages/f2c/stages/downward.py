"""F2C without upward funargs.

A result type stands outside its function's body, so one that mentioned a variable of the frame
would name it out of scope. That makes scoping the whole invariant.
"""

from languages.f2c.rules.names import in_scope
from languages.f2c.stages.annotated import ANNOTATED, only_results_escape

DOWNWARD = ANNOTATED.extend(
    "f2c-downward",
    "No result type mentions a variable that the return pops.",
    require=[in_scope],
    waive=[only_results_escape],
)
