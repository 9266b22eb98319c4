"""`peephole`, which crashes on a signed division."""

from languages.x86 import forms as f
from nanopass import top_down
from passes.x86.tidying.peephole import Peephole


class CrashingPeephole(Peephole):
    @top_down
    def block(self, block: f.Block):
        for instruction in block.body:
            if "idiv" in repr(instruction):
                raise NotImplementedError("division")
        return super().block(block)
