"""Few cells are held at one time."""

from collections import Counter
from contextlib import suppress

from languages.core import forms as f
from languages.core.interpreter.control import Control, Request
from languages.core.interpreter.operations import Exit, Frame
from languages.core.interpreter.run import call
from languages.core.interpreter.values import FOREVER, Lifetime, Procedure
from languages.core.late_forms import Closure
from nanopass import Machine, Trap


class _Counting(Control):
    def __init__(self, program: f.Program) -> None:
        super().__init__(program, Machine())
        self.held: Counter[Lifetime] = Counter()
        self.peak = 0

    def lifetime(self, e: f.New | f.NewVector | f.Lambda | Closure, frame: Frame) -> Lifetime:
        """The interpreter asks this once for each cell, vector or closure that it makes."""
        lifetime = super().lifetime(e, frame)
        self.held = Counter({each: n for each, n in self.held.items() if not each.has_ended})
        self.held[lifetime] += 1
        self.peak = max(self.peak, self.held.total())
        return lifetime


def cost(program: f.Program) -> int:
    control = _Counting(program)
    for function in program.functions:
        control.note_types(function)
    with suppress(Trap, Exit):
        call(control, Request(Procedure(program.function_named[program.entry], FOREVER), []))
    return control.peak
