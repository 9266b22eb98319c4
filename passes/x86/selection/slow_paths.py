"""The runtime's functions that compiled code calls only when its inline fast path fails."""

from languages.x86 import forms as f

_SLOW_PATHS = (f.Code("%allocate"), f.Code("%release"))


def is_slow_path(instruction: f.Instruction) -> bool:
    return isinstance(instruction, f.Call) and instruction.target in _SLOW_PATHS
