"""`patch-instructions`, which adds where it should multiply."""

from languages.x86 import forms as f
from languages.x86.mnemonics import Opcode
from nanopass import Pass, replace, rule
from nanopass.pipeline import pass_in
from passes.x86.allocation import patch_instructions

Patch = pass_in(patch_instructions)


class AddsForMultiplies(Pass, source=Patch.source, target=Patch.target):
    def run(self, program):
        return self.rewrite(Patch.apply(program, self.options))

    @rule
    def instruction(self, op: f.Op):
        is_product = op.opcode is Opcode.IMUL and len(op.operands) == 2
        return replace(op, opcode=Opcode.ADD) if is_product else op
