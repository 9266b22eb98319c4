"""The Low statements for each of Mu's primitive statements, with the checks that keep it safe."""

from languages.low import forms as low
from languages.low.forms import Access, Change, Operator
from languages.mu import forms as mu
from languages.mu.layout import WORD
from languages.mu.limits import Fault
from languages.mu.operands import FieldName, InRegister, Literal, OnStack, member_of, type_of
from languages.mu.statements.results import array_type
from languages.mu.types import CHAR, Kind, Ref
from passes.mu.lowering.storage import I32, I64, Storage, access_for, i32, trap_if, value_type
from passes.mu.lowering.support import HEAP_BASE, ZERO

_MOST_UNROLLED_BYTES = 64


def lower_primitive(s: mu.Stmt, storage: Storage) -> list[low.Stmt]:
    value, layout = storage.value, storage.layout
    match s:
        case mu.Declare(variable) if variable.register:
            return []  # it only names the register
        case mu.Declare(variable):
            return _zero(OnStack(variable.name, variable.type), storage)
        case mu.Arithmetic(operator, output, operand):
            result = low.Binary(Operator(operator.value), I32, value(output), value(operand))
            return [storage.assign(output, result)]
        case mu.Not(output):
            return [storage.assign(output, low.Binary(Operator.XOR, I32, value(output), i32(-1)))]
        case mu.Divide():
            return _divide(s, storage)
        case mu.Copy():
            return [_copy(s, storage)]
        case mu.Get(output, record, field):
            offset = member_of(record, field, Kind.PRODUCT, layout).offset
            return [storage.assign(output, storage.address(storage.locate(record).plus(offset)))]
        case mu.Index():
            return _index(s, storage)
        case mu.Advance(output, array, distance):
            start, length = storage.elements(array)
            step = storage.widen(value(distance))
            element = low.Binary(Operator.ADD, storage.word, storage.address(start), step)
            check = trap_if(Operator.GE_U, value(distance), length, Fault.OUT_OF_BOUNDS)
            return [check, storage.assign(output, element)]
        case mu.Length(output, array):
            _, length = storage.elements(array)
            size = i32(layout.size(array_type(array).element))
            return [storage.assign(output, low.Binary(Operator.DIV_U, I32, length, size))]
        case mu.Deref():
            return _deref(s, storage)
        case mu.Wrap(output, variant, payload):
            member = member_of(output, variant, Kind.CHOICE, layout)
            fill = storage.store(storage.locate(output).plus(WORD), payload, member.type)
            return [fill, storage.assign(output, i32(member.tag))]
        case mu.Unwrap(output, choice, variant):
            tag = i32(member_of(choice, variant, Kind.CHOICE, layout).tag)
            check = trap_if(Operator.NE, value(choice), tag, Fault.WRONG_VARIANT)
            return [check, storage.load(output, storage.locate(choice).plus(WORD))]
    raise TypeError(f"{s!r} is no primitive statement")


def compared_values(s: mu.Compare, storage: Storage) -> tuple[low.Expr, low.Expr]:
    left = storage.value(s.left)
    if isinstance(s.right, FieldName):
        return left, i32(member_of(s.left, s.right, Kind.CHOICE, storage.layout).tag)
    return _alloc_id(left) if isinstance(type_of(s.left), Ref) else left, storage.value(s.right)


def _zero(place: OnStack, storage: Storage) -> list[low.Stmt]:
    if value_type(place.type):
        return [storage.assign(place, storage.value(Literal(0), place.type))]
    base, size = storage.locate(place).base, storage.slots[place.name]
    if size > _MOST_UNROLLED_BYTES:
        return [low.Call(None, low.Direct(ZERO), [base, storage.size(size)])]
    return [low.Store(Access.I64, base, offset, low.Int(I64, 0)) for offset in range(0, size, 8)]


def _copy(s: mu.Copy, storage: Storage) -> low.Stmt:
    type = type_of(s.output)
    if not (access_for(type) or isinstance(s.output, InRegister)):
        return storage.store(storage.locate(s.output), s.source, type)
    value = storage.value(s.source, type)
    if type is CHAR and type_of(s.source) is not CHAR and not isinstance(s.source, Literal):
        value = low.Binary(Operator.AND, I32, value, i32(0xFF))
    return storage.assign(s.output, value)


def _divide(s: mu.Divide, storage: Storage) -> list[low.Stmt]:
    dividend, divisor = storage.value(s.quotient), storage.value(s.divisor)
    overflow = trap_if(Operator.EQ, dividend, i32(-(2**31)), Fault.DIVISION_OVERFLOW)
    return [
        trap_if(Operator.EQ, divisor, i32(0), Fault.DIVISION_BY_ZERO),
        low.If(low.Binary(Operator.EQ, I32, divisor, i32(-1)), [overflow], []),
        # The remainder comes first: neither operand can be in EDX, but both can be in EAX.
        storage.assign(s.remainder, low.Binary(Operator.REM, I32, dividend, divisor)),
        storage.assign(s.quotient, low.Binary(Operator.DIV, I32, dividend, divisor)),
    ]


def _index(s: mu.Index, storage: Storage) -> list[low.Stmt]:
    index, size = storage.value(s.index), s.size.value
    if size == 1:
        return [storage.assign(s.output, index)]
    below, above = 2**31 // size, (2**31 - 1) // size  # how far the index may go from 0
    shifted = low.Binary(Operator.ADD, I32, index, i32(below))
    return [
        trap_if(Operator.GT_U, shifted, i32(below + above), Fault.INDEX_OVERFLOW),
        storage.assign(s.output, low.Binary(Operator.MUL, I32, index, i32(size))),
    ]


def _deref(s: mu.Deref, storage: Storage) -> list[low.Stmt]:
    ref, pointer, word = storage.value(s.ref), storage.value(s.output), storage.word
    offset = low.Unary(Change.WRAP, I32, low.Binary(Operator.SHR_U, I64, ref, low.Int(I64, 32)))
    base = low.Load(Access(word.value), low.StaticAddress(HEAP_BASE), 0)
    return [
        trap_if(Operator.EQ, _alloc_id(ref), i32(0), Fault.NULL_REF),
        storage.assign(s.output, low.Binary(Operator.ADD, word, base, storage.widen(offset))),
        trap_if(Operator.NE, low.Load(Access.I32, pointer, 0), _alloc_id(ref), Fault.STALE_REF),
        storage.assign(s.output, low.Binary(Operator.ADD, word, pointer, storage.size(WORD))),
    ]


def _alloc_id(ref: low.Expr) -> low.Expr:
    return low.Unary(Change.WRAP, I32, ref)
