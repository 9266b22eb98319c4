"""The registers, and the calling convention of compiled code."""

from collections.abc import Sequence

from languages.arithmetic import align
from languages.x86.forms import Incoming, Memory, Outgoing, Register, RegisterName

REGISTERS = [Register(name) for name in RegisterName]
RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8, R9, R10, R11, R12, R13, R14, R15 = REGISTERS[:16]
XMM = REGISTERS[16:]

# These never hold a variable. Code that is added after register allocation works in them.
SCRATCH, FLOAT_SCRATCH = R11, XMM[15]
RESERVED = frozenset([RSP, SCRATCH, FLOAT_SCRATCH])

# As in System V. Those that instructions and arguments ask for least come first.
CALLER_SAVED = (RAX, R10, R9, R8, RSI, RDI, RDX, RCX, *XMM[:15])
CALLEE_SAVED = (RBX, RBP, R12, R13, R14, R15)
ALLOCATABLE = (*CALLER_SAVED, *CALLEE_SAVED)

INTEGER_ARGUMENTS = (RDI, RSI, RDX, RCX, R8, R9, R10, RAX)  # System V's six, and two more
FLOAT_ARGUMENTS = tuple(XMM[:8])

STACK_ALIGNMENT = 16  # of %rsp at each call
STACK_BYTES = 1 << 30
GUARD_BYTES = 16 << 20  # of inaccessible addresses below the stack


def result_register(floating: bool) -> Register:
    return XMM[0] if floating else RAX


def argument_places(
    floating: Sequence[bool], area: Incoming | Outgoing
) -> tuple[list[Register | Memory], int]:
    """Where each argument goes, and the bytes of those on the stack, which the callee pops."""
    integers, floats = iter(INTEGER_ARGUMENTS), iter(FLOAT_ARGUMENTS)
    places: list[Register | Memory] = []
    used = 0
    for is_float in floating:
        register = next(floats if is_float else integers, None)
        places.append(register or Memory(area, used))
        used += 0 if register else 8
    return places, align(used, STACK_ALIGNMENT)
