"""Ask objdump what bytes mean, and spell the translator's instructions as it does."""

import re
import shutil
import subprocess

import pytest

from languages.mu.i386.forms import AddressOf, Byte, Imm, Mem, Mnemonic, Reg, Static, Target


def objdump_knows_i386():
    if not shutil.which("objdump"):
        return False
    return (
        "elf32-i386" in subprocess.run(["objdump", "--help"], capture_output=True, text=True).stdout
    )


needs_objdump = pytest.mark.skipif(not objdump_knows_i386(), reason="needs objdump for i386")

_OTHER_NAMES = {
    Mnemonic.MOVB: "mov",
    Mnemonic.PUSHAD: "pusha",
    Mnemonic.POPAD: "popa",
    Mnemonic.REP_MOVSB: "rep movs byte es:[edi],byte ds:[esi]",
    Mnemonic.REP_STOSB: "rep stos byte es:[edi],al",
}


def disassemble(path, *flags):
    """Each instruction's text, by address, without what only shows how it was encoded."""
    command = ["objdump", *flags, "-M", "intel", "--no-show-raw-insn", str(path)]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return {
        int(address, 16): " ".join(
            re.sub(r"dword ptr | ptr|\+eiz\*1|\*1| <.*>|\+0x0(?=\])", "", text.lower()).split()
        )
        for address, text in re.findall(r"^ *([0-9a-f]+):\t(.*)$", output, re.MULTILINE)
    }


def intel_text(instruction, address_of):
    mnemonic = instruction.mnemonic
    operands = [_operand(each, address_of) for each in instruction.operands]
    for position in {Mnemonic.MOVB: [0, 1], Mnemonic.MOVZX: [1]}.get(mnemonic, []):
        if isinstance(instruction.operands[position], Reg):
            operands[position] = operands[position][1] + "l"
        elif not isinstance(instruction.operands[position], Byte):
            operands[position] = "byte " + operands[position]
    return f"{_OTHER_NAMES.get(mnemonic, mnemonic.value)} {','.join(operands)}".strip()


def _operand(operand, address_of):
    match operand:
        case Reg(register):
            return register.value.lower()
        case Imm(value):
            return hex(value % 2**32)
        case Byte(value):
            return hex(value % 2**8)
        case AddressOf(symbol, offset):
            return hex(address_of[symbol] + offset)
        case Target(symbol):
            return f"{address_of[symbol]:x}"
        case Static(symbol, offset, None):
            return f"ds:{address_of[symbol] + offset:#x}"
        case Static(symbol, offset, index):
            return f"[{index.value.lower()}+{address_of[symbol] + offset:#x}]"
        case Mem(base, displacement, index):
            registers = "+".join(each.value.lower() for each in (base, index) if each)
            return f"[{registers}{f'{displacement:+#x}' if displacement else ''}]"
