"""A loop is a let whose body may start again."""

from languages.bitc.derived.without_return import WITHOUT_RETURN
from languages.bitc.late_forms import Again, Repeat
from languages.bitc.sugar import Continue, Loop, Stepper

WITHOUT_LOOPS = WITHOUT_RETURN.extend(
    "bitc-without-loops",
    "A loop is a let whose body may start again.",
    add=[Repeat, Again],
    remove=[Loop, Stepper, Continue],
)
