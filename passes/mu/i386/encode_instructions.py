"""Look each instruction up in the table of encodings, and name the fields of its bytes.

    (add EBX ECX)    =>    (encoded (opcode 1) (mod 3) (r32 1) (rm32 3))
    (call f)         =>    (encoded (opcode 232) (hole rel32 f 0))

An address always takes 32 bits, so an instruction's size never depends on where anything lies.
"""

from languages.mu.i386.encoded import ENCODED
from languages.mu.i386.encoding import encode
from languages.mu.i386.forms import Encoded, Instruction, Operand
from languages.mu.i386.linked import LINKED
from nanopass import Pass, top_down


class EncodeInstructions(Pass, source=LINKED, target=ENCODED, consumes=[Operand]):
    @top_down
    def instruction(self, instruction: Instruction) -> Encoded:
        return Encoded(encode(instruction.mnemonic, tuple(instruction.operands)) or ())
