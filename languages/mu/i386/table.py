"""The one table of encodings, from which instructions are both encoded and decoded."""

from enum import Enum
from typing import NamedTuple

from languages.mu.i386.forms import Mnemonic

# Of two rows that fit, the first is used. `/N` is a subop: it takes the place of the ModRM byte's
# r32 field. The numbers at the right are the rules of Mu's design note.
_TABLE = """
add        rm32 r32        | 01        | 1 5 7
add        r32 rm32        | 03        | 2 3
add        rm32 imm32      | 81 /0     | 0 4 6
sub        rm32 r32        | 29        | 1 5 7
sub        r32 rm32        | 2b        | 2 3
sub        rm32 imm32      | 81 /5     | 0 4 6
and        rm32 r32        | 21        | 1 5 7
and        r32 rm32        | 23        | 2 3
and        rm32 imm32      | 81 /4     | 0 4 6
or         rm32 r32        | 09        | 1 5 7
or         r32 rm32        | 0b        | 2 3
or         rm32 imm32      | 81 /1     | 0 4 6
xor        rm32 r32        | 31        | 1 5 7
xor        r32 rm32        | 33        | 2 3
xor        rm32 imm32      | 81 /6     | 0 4 6
mov        rm32 r32        | 89        | 1 5 7
mov        r32 rm32        | 8b        | 2 3
mov        rm32 imm32      | c7 /0     | 0 4 6
cmp        rm32 r32        | 39        |
cmp        r32 rm32        | 3b        |
cmp        rm32 imm32      | 81 /7     |
test       rm32 r32        | 85        |
imul       r32 rm32        | 0f af     | 9 10 11
imul       r32 rm32 imm32  | 69        | 8 21 22 23
imul       r32 rm32 imm8   | 6b        | 21
cdq                        | 99        | 12 13 14
idiv       rm32            | f7 /7     | 12 13 14
div        rm32            | f7 /6     |
not        rm32            | f7 /2     | 15 16 17
neg        rm32            | f7 /3     |
shr        rm32 imm8       | c1 /5     |
lea        r32 m32         | 8d        | 18 19 20 24 25 26 27
movzx      r32 rm8         | 0f b6     |
movb       rm8 r8          | 88        |
movb       rm8 imm8        | c6 /0     |
push       +r32            | 50        |
push       rm32            | ff /6     |
push       imm32           | 68        |
pop        +r32            | 58        |
pop        rm32            | 8f /0     |
pushad                     | 60        |
popad                      | 61        |
rep-movsb                  | f3 a4     |
rep-stosb                  | f3 aa     |
call       rel32           | e8        |
ret                        | c3        |
int        imm8            | cd        |
jmp        rel32           | e9        |
jo         rel32           | 0f 80     |
jb         rel32           | 0f 82     |
jae        rel32           | 0f 83     |
je         rel32           | 0f 84     |
jne        rel32           | 0f 85     |
jbe        rel32           | 0f 86     |
ja         rel32           | 0f 87     |
jl         rel32           | 0f 8c     |
jge        rel32           | 0f 8d     |
jle        rel32           | 0f 8e     |
jg         rel32           | 0f 8f     |
"""


class Shape(Enum):
    """What an operand may be, and so which fields it goes into."""

    R32, R8 = "r32", "r8"  # a register
    RM32, RM8, M32 = "rm32", "rm8", "m32"  # a register or memory; the last only memory
    IN_OPCODE = "+r32"  # a register whose number is added to the opcode
    IMM32, IMM8, REL32 = "imm32", "imm8", "rel32"


REGISTER_SHAPES = (Shape.R32, Shape.R8)
ADDRESSED_SHAPES = (Shape.RM32, Shape.RM8, Shape.M32)

# The values of ModRM's and SIB's fields that have a meaning of their own.
MOD_NO_DISPLACEMENT, MOD_DISP8, MOD_DISP32, MOD_REGISTER = range(4)
RM_SIB, RM_ABSOLUTE, NO_INDEX = 4, 5, 4


class Row(NamedTuple):
    mnemonic: Mnemonic
    shapes: tuple[Shape, ...]
    opcode: bytes
    subop: int | None


def _read(line: str) -> Row:
    instruction, encoding, _ = line.split("|")
    mnemonic, *shapes = instruction.split()
    opcode, _, subop = encoding.strip().partition("/")
    return Row(
        Mnemonic(mnemonic),
        tuple(map(Shape, shapes)),
        bytes.fromhex(opcode),
        int(subop) if subop else None,
    )


ROWS = [_read(line) for line in _TABLE.strip().splitlines()]
