"""Real x86-64, in blocks: what is printed as assembly."""

from languages.low.forms import Slot
from languages.x86 import forms as f
from languages.x86.patched import X86_PATCHED, frameless_blocks_need_none

X86_FRAMED = X86_PATCHED.extend(
    "x86-framed",
    "Functions build their own frames, and address them from %rsp.",
    remove=[f.Spill, f.FrameArea, Slot],
    waive=[frameless_blocks_need_none],
    interpreter="languages.x86.interpreter.run:run_framed",
)
