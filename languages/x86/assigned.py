"""x86-64 without variables."""

from languages.x86 import forms as f
from languages.x86.allocated import X86_ALLOCATED, homes_avoid_conflicts
from languages.x86.with_variables import stack_is_left_alone

X86_ASSIGNED = X86_ALLOCATED.extend(
    "x86-assigned",
    "Registers and spills have taken the place of variables.",
    remove=[f.Variable, f.Live, f.Conflicts, f.Home],
    waive=[homes_avoid_conflicts, stack_is_left_alone],
)
