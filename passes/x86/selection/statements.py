"""The instructions for each statement that is no call."""

from languages.arithmetic import signed
from languages.low import forms as low
from languages.low.forms import Operator
from languages.x86 import forms as x86
from languages.x86.flow import forms as flow
from languages.x86.mnemonics import FLOAT_WIDTHS, OPPOSITE, Opcode, Width
from languages.x86.registers import RAX, RCX, RDI, RDX, RSI
from nanopass import replace
from passes.x86.selection.expressions import IN_PLACE, Expressions
from passes.x86.selection.operands import immediate

LONGEST_INLINE_COPY = 128

_PIECES = {8: Width.Q, 4: Width.L, 2: Width.W, 1: Width.B}
_PIECE_LOADS = {Width.W: Opcode.MOVZW, Width.B: Opcode.MOVZB}


class Statements(Expressions):
    def store(self, s: low.Store) -> None:
        value, size = s.value, s.access.size
        width = _PIECES[size] if size < 4 else self.width_of(value)
        if size < 4 and isinstance(value, low.Int):
            source: x86.Operand = x86.Immediate(signed(value.value, 8 * size))
            self.move(width, source, self.memory(s.address, s.offset))
        elif size >= 4 and width not in FLOAT_WIDTHS and (update := _as_update(s)):
            source = self.register_or_immediate(update[1])
            self.emit(IN_PLACE[update[0]], width, source, self.memory(s.address, s.offset))
        else:
            source = self.register_or_immediate(value)
            self.move(width, source, self.memory(s.address, s.offset))

    def copy(self, s: low.Copy) -> None:
        if isinstance(s.size, low.Int) and 0 <= s.size.value <= LONGEST_INLINE_COPY:
            self.copy_inline(self.memory(s.destination, 0), self.memory(s.source, 0), s.size.value)
            return
        operands = [self.operand(e) for e in (s.destination, s.source, s.size)]
        for operand, register in zip(operands, (RDI, RSI, RCX), strict=True):
            self.move(Width.Q, operand, register)
        self.emit(Opcode.REP_MOVS, Width.B)

    def copy_inline(self, destination: x86.Memory, source: x86.Memory, total: int) -> None:
        """A word at a time: a wider load would stall on the narrow stores that built the value."""
        done = 0
        for size, width in _PIECES.items():
            while done + size <= total:
                piece, loaded = self.temporary(), replace(source, offset=source.offset + done)
                if width in _PIECE_LOADS:
                    self.emit(_PIECE_LOADS[width], Width.L, loaded, piece)
                else:
                    self.move(width, loaded, piece)
                self.move(width, piece, replace(destination, offset=destination.offset + done))
                done += size

    def choose(self, s: flow.Choose) -> None:
        width, target = self.widths[s.name], self.variable(s.name)
        is_flipped = isinstance(s.then, low.Var) and s.then.name == s.name
        chosen, usual = (s.otherwise, s.then) if is_flipped else (s.then, s.otherwise)
        alternative, result = self.in_register(chosen), self.temporary()
        self.compute(usual, result)
        when = self.condition(s.test)
        self.emit(
            Opcode.CMOV, width, alternative, result, when=OPPOSITE[when] if is_flipped else when
        )
        self.move(width, result, target)

    def high_product(self, s: flow.HighProduct) -> None:
        factor = self.register_or_memory(s.left)
        other = (
            x86.Immediate(s.right.value) if isinstance(s.right, low.Int) else self.operand(s.right)
        )
        self.move(Width.Q, other, RAX)
        self.emit(Opcode.IMUL if s.signed else Opcode.MUL, Width.Q, factor)
        self.move(Width.Q, RDX, self.variable(s.name))


def _as_update(s: low.Store) -> tuple[Operator, low.Expr] | None:
    """For a store like `*p = *p + y`, the operator and y."""
    match s.value:
        case low.Binary(operator, _, low.Load(access, address, offset), amount):
            is_same = (access, offset) == (s.access, s.offset) and _alike(address, s.address)
            return (operator, amount) if is_same and operator in IN_PLACE else None
    return None


def _alike(a: low.Expr, b: low.Expr) -> bool:
    match a, b:
        case low.Binary(), low.Binary():
            return a.operator is b.operator and _alike(a.left, b.left) and _alike(a.right, b.right)
        case (low.Var(one), low.Var(other)) | (low.SlotAddress(one), low.SlotAddress(other)):
            return one == other
    return immediate(a) is not None and immediate(a) is immediate(b)
