"""i386 code, first as instructions and then as the named fields of their bytes.

Routines, labels and data share one set of names, the symbols. Those that start with `%` belong to
support code. Operands come in Intel's order, the destination first.
"""

from collections.abc import Sequence
from enum import Enum

from nanopass import Node, Text, node

ENTRY = "program.start"


class Register(Enum):
    """In the order of their numbers."""

    EAX, ECX, EDX, EBX = "EAX", "ECX", "EDX", "EBX"
    ESP, EBP, ESI, EDI = "ESP", "EBP", "ESI", "EDI"


REGISTERS = list(Register)
NUMBER_OF = {register: number for number, register in enumerate(REGISTERS)}


class Operand(Node, interned=True):
    pass


@node(head="register")
class Reg(Operand):
    register: Register


@node(bare=True)
class Imm(Operand):
    value: int


@node
class Byte(Operand):
    """An immediate that takes one byte."""

    value: int


@node(tag="address")
class AddressOf(Operand):
    """An immediate: the address of a symbol, plus an offset."""

    symbol: str
    offset: int


@node(bare=True)
class Target(Operand):
    symbol: str


@node
class Mem(Operand):
    """The memory at base + index + displacement."""

    base: Register
    displacement: int | None
    index: Register | None = None


@node
class Static(Operand):
    """The memory at symbol + displacement + index; with no symbol, the address is absolute."""

    symbol: str | None
    displacement: int
    index: Register | None = None


class Mnemonic(Enum):
    ADD, SUB, AND, OR, XOR, CMP, TEST = "add", "sub", "and", "or", "xor", "cmp", "test"
    IMUL, IDIV, DIV, CDQ, NOT, NEG, SHR = "imul", "idiv", "div", "cdq", "not", "neg", "shr"
    MOV, MOVB, MOVZX, LEA = "mov", "movb", "movzx", "lea"
    PUSH, POP, PUSHAD, POPAD = "push", "pop", "pushad", "popad"
    REP_MOVSB, REP_STOSB = "rep-movsb", "rep-stosb"
    CALL, RET, INT, JMP, JO = "call", "ret", "int", "jmp", "jo"
    JE, JNE, JL, JLE, JG, JGE = "je", "jne", "jl", "jle", "jg", "jge"
    JB, JBE, JA, JAE = "jb", "jbe", "ja", "jae"


class Item(Node, own_line=True):
    pass


@node(head="mnemonic")
class Instruction(Item):
    mnemonic: Mnemonic
    operands: Sequence[Operand]


@node
class Label(Item):
    symbol: str


@node(tag="source")
class SourceLine(Item):
    """The Mu statement that the next instructions come from."""

    text: Text


class Role(Enum):
    """What a field of an instruction is for."""

    OPCODE, SUBOP, MOD, R32, RM32 = "opcode", "subop", "mod", "r32", "rm32"
    SCALE, INDEX, BASE = "scale", "index", "base"
    DISP8, DISP32, IMM8, IMM32, REL32 = "disp8", "disp32", "imm8", "imm32", "rel32"


@node(head="role")
class Field(Node, interned=True):
    role: Role
    value: int
    of: str | None = None  # the symbol that the value was worked out from


@node
class Hole(Node, interned=True):
    """A field of 32 bits that waits for a symbol's address."""

    role: Role
    symbol: str
    offset: int


@node
class Encoded(Item):
    fields: Sequence[Field | Hole]


@node
class Routine(Node, own_line=True):
    name: str
    body: Sequence[Item]
    address: int | None = None


@node
class Data(Node, own_line=True):
    """Its contents, then zeros up to `size`."""

    name: str
    size: int
    contents: bytes = b""
    address: int | None = None


@node
class Program(Node):
    routines: Sequence[Routine]
    data: Sequence[Data]


EAX, ECX, EDX, EBX, ESP, EBP, ESI, EDI = map(Reg, Register)
