"""Few variables are spilled."""

from languages.x86 import forms as f
from nanopass import find


def cost(program: f.Program) -> int:
    return sum(isinstance(home.place, f.Spill) for home in find(program, f.Home))
