"""The instructions for each primitive statement: one, and before it any check that it needs."""

from languages.mu import forms as mu
from languages.mu.i386.forms import EAX, Byte, Imm, Label, Mem, Reg, Target
from languages.mu.i386.forms import Mnemonic as M
from languages.mu.layout import WORD
from languages.mu.limits import Fault
from languages.mu.operands import FieldName, InRegister, Literal, OnStack, member_of, type_of
from languages.mu.statements.results import array_type
from languages.mu.types import CHAR, Kind
from passes.mu.i386.assembler import Assembler, plus
from passes.mu.i386.lengths import set_lengths
from passes.mu.i386.moves import move, zero


def select_primitive(s: mu.Stmt, code: Assembler) -> None:
    operand, memory, layout = code.operand, code.memory, code.layout
    match s:
        case mu.Declare(mu.Variable(name, type, None)):
            zero(code, memory(OnStack(name, type)), layout.stack_size(type))
            set_lengths(code, memory(OnStack(name, type)), type)
        case mu.Arithmetic(mu.Operator.MUL, output, Literal(factor)):
            code.emit(M.IMUL, operand(output), operand(output), Imm(factor))
        case mu.Arithmetic(operator, output, source):
            mnemonic = M.IMUL if operator is mu.Operator.MUL else M(operator.value)
            code.emit(mnemonic, operand(output), operand(source))
        case mu.Not(output):
            code.emit(M.NOT, operand(output))
        case mu.Divide():
            _divide(s, code)
        case mu.Copy():
            _copy(s, code)
        case mu.Compare(left, FieldName() as variant):
            code.emit(M.CMP, memory(left), Imm(member_of(left, variant, Kind.CHOICE, layout).tag))
        case mu.Compare(left, right):
            code.emit(M.CMP, operand(left), operand(right))
        case mu.Get(output, record, field):
            offset = member_of(record, field, Kind.PRODUCT, layout).offset
            code.emit(M.LEA, operand(output), plus(memory(record), offset))
        case mu.Index(output, index, Literal(size)):
            factor_operand = Byte(size) if size <= 127 else Imm(size)
            code.emit(M.IMUL, operand(output), operand(index), factor_operand)
            code.trap_on(M.JO, Fault.INDEX_OVERFLOW)
        case mu.Advance():
            _advance(s, code)
        case mu.Length():
            _length(s, code)
        case mu.Deref():
            _deref(s, code)
        case mu.Wrap(output, variant, payload):
            member = member_of(output, variant, Kind.CHOICE, layout)
            move(code, plus(memory(output), WORD), operand(payload), layout.size(member.type))
            code.emit(M.MOV, memory(output), Imm(member.tag))
        case mu.Unwrap(output, choice, variant):
            member = member_of(choice, variant, Kind.CHOICE, layout)
            code.emit(M.CMP, memory(choice), Imm(member.tag))
            code.trap_on(M.JNE, Fault.WRONG_VARIANT)
            move(code, operand(output), plus(memory(choice), WORD), layout.size(member.type))


def _copy(s: mu.Copy, code: Assembler) -> None:
    """A scalar's copy must keep the flags, as `mov` and `movzx` do."""
    output, source = code.operand(s.output), code.operand(s.source)
    if not isinstance(s.output, InRegister):
        move(code, output, source, code.layout.size(type_of(s.output)))
        return
    move(code, output, source, code.layout.size(type_of(s.source)))
    if s.output.type is CHAR and type_of(s.source) is not CHAR and not isinstance(source, Imm):
        code.emit(M.MOVZX, output, output)


def _divide(s: mu.Divide, code: Assembler) -> None:
    divisor, safe = code.operand(s.divisor), f"{code.name}:divide.{len(code.items)}"
    code.emit(M.CMP, divisor, Imm(0))
    code.trap_on(M.JE, Fault.DIVISION_BY_ZERO)
    code.emit(M.CMP, divisor, Imm(-1))
    code.emit(M.JNE, Target(safe))
    code.emit(M.CMP, EAX, Imm(-(2**31)))
    code.trap_on(M.JE, Fault.DIVISION_OVERFLOW)
    code.items.append(Label(safe))
    code.emit(M.CDQ)
    code.emit(M.IDIV, divisor)


def _advance(s: mu.Advance, code: Assembler) -> None:
    array, offset = code.memory(s.array), code.operand(s.offset)
    code.emit(M.CMP, array, offset)
    code.trap_on(M.JBE, Fault.OUT_OF_BOUNDS)  # unsigned, so a negative offset is too large
    if isinstance(offset, Reg):
        code.emit(M.LEA, code.operand(s.output), plus(array, WORD, offset.register))
    elif isinstance(offset, Imm):
        code.emit(M.LEA, code.operand(s.output), plus(array, WORD + offset.value))


def _length(s: mu.Length, code: Assembler) -> None:
    output, type = code.operand(s.output), array_type(s.array)
    if type.count is not None:
        code.emit(M.MOV, output, Imm(type.count))
        return
    # Dividing would need EAX and EDX. The size divides the length exactly, so shift out its twos,
    # then multiply by the inverse of its odd part, modulo 2^32.
    size = code.layout.size(type.element)
    twos = (size & -size).bit_length() - 1
    code.emit(M.MOV, output, code.memory(s.array))
    if twos:
        code.emit(M.SHR, output, Byte(twos))
    if size >> twos > 1:
        code.emit(M.IMUL, output, output, Imm(pow(size >> twos, -1, 2**32)))


def _deref(s: mu.Deref, code: Assembler) -> None:
    output, alloc_id = code.operand(s.output), code.memory(s.ref)
    assert isinstance(output, Reg)
    code.emit(M.MOV, output, alloc_id)
    code.emit(M.TEST, output, output)
    code.trap_on(M.JE, Fault.NULL_REF)
    code.emit(M.MOV, output, plus(alloc_id, WORD))
    code.emit(M.MOV, output, Mem(output.register, None))
    code.emit(M.CMP, output, alloc_id)
    code.trap_on(M.JNE, Fault.STALE_REF)
    code.emit(M.MOV, output, plus(alloc_id, WORD))
    code.emit(M.LEA, output, Mem(output.register, WORD))
