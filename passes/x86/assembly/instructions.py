"""The text of instructions and operands, in AT&T syntax."""

from languages.low.forms import Host
from languages.x86 import forms as f
from languages.x86.mnemonics import FLOAT_WIDTHS, Opcode, Width, float_bytes
from languages.x86.opcodes import shape_of
from passes.x86.assembly.symbols import Symbols

B, W, L, Q, SS, SD = Width

_MNEMONICS = {
    (Opcode.SPREAD_SIGN, L): "cltd", (Opcode.SPREAD_SIGN, Q): "cqto",
    (Opcode.TO_XMM, L): "movd", (Opcode.TO_XMM, Q): "movq",
    (Opcode.FROM_XMM, L): "movd", (Opcode.FROM_XMM, Q): "movq",
    (Opcode.RESIZE, SS): "cvtsd2ss", (Opcode.RESIZE, SD): "cvtss2sd",
    (Opcode.REP_MOVS, B): "rep movsb",
}  # fmt: skip


def _register_name(name: str, width: Width) -> str:
    if width is Q or width in FLOAT_WIDTHS:
        return name
    if name[-1].isdigit():
        return name + {B: "b", W: "w", L: "d"}[width]
    return {B: f"%{name[2:].removesuffix('x')}l", W: f"%{name[2:]}", L: f"%e{name[2:]}"}[width]


class Speller:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self.constants: dict[bytes, str] = {}  # the label of each that has been used
        self.spelt: dict[object, list[str]] = {}

    def instruction(self, instruction: f.Instruction) -> list[str]:
        if isinstance(instruction, f.Call):
            return [f"\tcall {self.target(instruction.target)}"]
        assert isinstance(instruction, f.Op)
        key = (instruction.opcode, instruction.width, instruction.operands, instruction.when)
        if key not in self.spelt:
            self.spelt[key] = ["\t" + line for line in self.op(instruction).splitlines()]
        return self.spelt[key]

    def target(self, target: f.Code | Host | f.Location) -> str:
        if isinstance(target, Host):
            return f"_host_{target.service.value}"
        if isinstance(target, f.Code):
            return self.symbols.function(target.function)
        return "*" + self.operand(target, Q)

    def op(self, op: f.Op) -> str:
        pairs = zip(op.operands, shape_of(op).places, strict=True)
        texts = [self.operand(operand, place.width) for operand, place in pairs]
        match op.opcode, op.operands:
            case Opcode.MOV, [f.Register(), f.Register()] if op.width in FLOAT_WIDTHS:
                return f"movaps {texts[0]}, {texts[1]}"  # `movsd` would keep the upper half
            case Opcode.MOV, [f.Immediate(value), f.Register() as to] if 0 <= value < 1 << 32:
                return f"movl {texts[0]}, {self.operand(to, L)}"
            case Opcode.MOVZL, [_, to]:
                return f"movl {texts[0]}, {self.operand(to, L)}"
            case Opcode.ZERO, _:
                return f"{'xorl' if op.width is L else 'xorps'} {texts[0]}, {texts[0]}"
            case Opcode.SET, [to]:
                byte = self.operand(to, B)
                return f"set{op.when} {byte}\nmovzbl {byte}, {texts[0]}"
            case Opcode.NEG, _ if op.width in FLOAT_WIDTHS:
                sign = float_bytes(-0.0, op.width).ljust(16, b"\0")
                return f"xorps {self.constant(sign)}, {texts[0]}"
        mnemonic = _MNEMONICS.get((op.opcode, op.width), f"{op.opcode}{op.when or ''}{op.width}")
        return f"{mnemonic} {', '.join(texts)}".rstrip()

    def operand(self, operand: f.Operand, width: Width) -> str:
        match operand:
            case f.Register():
                return _register_name(operand.name.value, width)
            case f.Memory():
                return self.memory(operand)
            case f.Immediate():
                return f"${operand.value}"
            case f.Static():
                return "$" + self.symbols.data(operand.name)
            case f.Code():
                return "$" + self.symbols.function(operand.function)
        assert isinstance(operand, f.FloatConstant)
        return self.constant(float_bytes(operand.value, width))

    def memory(self, memory: f.Memory) -> str:
        base = self.operand(memory.base, Q) if isinstance(memory.base, f.Register) else ""
        index = f",{self.operand(memory.index, Q)},{memory.scale}" if memory.index else ""
        if isinstance(memory.base, f.Static):
            offset = f"{memory.offset:+}" if memory.offset else ""
            return f"{self.symbols.data(memory.base.name)}{offset}({index or '%rip'})"
        return f"{memory.offset or ''}({base}{index})" if base or index else str(memory.offset)

    def constant(self, data: bytes) -> str:
        """Named after its bits, so that one more constant renames no other."""
        label = f".Lconstant{len(data)}.{int.from_bytes(data, 'little'):x}"
        return self.constants.setdefault(data, label) + "(%rip)"
