"""F2C in which calls are statements."""

from languages.f2c.forms import Call, TailCall
from languages.f2c.stages.resolved import RESOLVED
from languages.f2c.sugar import Apply, Do, Parenthesised

CALL_STATEMENTS = RESOLVED.extend(
    "f2c-call-statements",
    "No expression holds a call, and a tail call is a statement of its own.",
    add=[Call, TailCall],
    remove=[Apply, Parenthesised],
    narrow={(Do, "value"): Call},
)
