"""F2C without `f(x);`."""

from languages.f2c.stages.call_statements import CALL_STATEMENTS
from languages.f2c.sugar import Do

NAMED_RESULTS = CALL_STATEMENTS.extend(
    "f2c-named-results", "Every call is a tail call or gives a variable its value.", remove=[Do]
)
