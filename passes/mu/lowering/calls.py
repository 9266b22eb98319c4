"""Mu's calls, returns and built-ins in Low.

Ints, offsets and refs go in as arguments. Any other parameter is copied into the caller's
`call.arguments` slot, and the callee works on it there. Of the outputs that are values, the first
is the function's result and the others come back through a static area.
"""

from languages.low import forms as low
from languages.low.forms import Operator
from languages.mu import forms as mu
from languages.mu.calls import arguments_of
from languages.mu.layout import WORD
from languages.mu.limits import MAX_OBJECT_BYTES, Fault
from languages.mu.operands import InRegister, OnStack, Place, String
from languages.mu.statements.results import ref_type
from languages.mu.types import Array
from passes.mu.lowering import support
from passes.mu.lowering.storage import I32, I64, Location, Storage, i32, trap_if, value_type

RESULTS = "%mu.results"
RESULT_BYTES = 8
_STDOUT = 1


def returned_type(output: mu.Variable) -> low.Type | None:
    """None for an output that stays in the caller's memory."""
    return I32 if output.register else value_type(output.type)


def result_type(function: mu.Function) -> low.Type | None:
    return next(filter(None, map(returned_type, function.outputs)), None)


def lower_return(function: mu.Function, storage: Storage) -> list[low.Stmt]:
    places = [_place(each) for each in function.outputs if returned_type(each)]
    stores = [
        storage.store(_result(position), place, place.type)
        for position, place in enumerate(places[1:])
    ]
    return [*stores, low.Return(storage.value(places[0]) if places else None)]


def _place(output: mu.Variable) -> InRegister | OnStack:
    if output.register:
        return InRegister(output.name, output.register, output.type)
    return OnStack(output.name, output.type)


def _result(position: int) -> Location:
    return Location(low.StaticAddress(RESULTS), position * RESULT_BYTES)


def lower_call(call: mu.Call, callee: mu.Function, storage: Storage) -> list[low.Stmt]:
    copies_in, copies_out, values, used = [], [], [], 0
    for parameter, source, destination in arguments_of(call, callee):
        if value_type(parameter.type):
            values.append(storage.value(source, parameter.type))
            continue
        size = storage.layout.stack_size(parameter.type)
        copy = storage.slot("call.arguments", used + size).plus(used)
        used += size
        copies_in.append(storage.store(copy, source, parameter.type))
        values.append(storage.address(copy))
        if destination:
            copies_out.append(storage.load(destination, copy))
    outputs = zip(callee.outputs, call.outputs, strict=True)
    places = [place for declared, place in outputs if returned_type(declared)]
    copies_out += [storage.load(place, _result(index)) for index, place in enumerate(places[1:])]
    first = places[0] if places else None
    invocation = _call_into(first, result_type(callee), callee.name, values, storage)
    return [*copies_in, *invocation, *copies_out]


def _call_into(
    place: Place | None, type: low.Type | None, name: str, values: list[low.Expr], storage: Storage
) -> list[low.Stmt]:
    variable = storage.variable(place) if place else None
    if variable or not place or not type:
        return [low.Call(variable, low.Direct(name), values)]
    result = storage.local(f"result.{type.value}", type)
    return [low.Call(result, low.Direct(name), values), storage.assign(place, low.Var(result))]


def lower_built_in(s: mu.Stmt, storage: Storage) -> list[low.Stmt]:
    match s:
        case mu.Alloc():
            return _alloc(s, storage)
        case mu.Free(ref):
            return [_call(support.FREE, storage.value(ref)), storage.assign(ref, low.Int(I64, 0))]
        case mu.Transfer(way, output, stream, buffer, count):
            start, length = storage.elements(buffer)
            check = trap_if(Operator.GT_U, storage.value(count), length, Fault.BAD_COUNT)
            values = [storage.value(stream), storage.address(start), storage.value(count)]
            name = support.READ if way is mu.Way.READ else support.WRITE
            return [check, *_call_into(output, I32, name, values, storage)]
        case mu.Print(String(data)):
            text = storage.string(data).base
            return [_call("%write-bytes", i32(_STDOUT), text, storage.size(len(data)))]
        case mu.Print(number):
            return [_call(support.PRINT, storage.value(number))]
        case mu.Exit(status):
            return [_call("%exit", low_byte(storage.value(status)))]
    raise TypeError(f"{s!r} is no built-in")


def _alloc(s: mu.Alloc, storage: Storage) -> list[low.Stmt]:
    target = ref_type(s.output).target
    if not (s.count and isinstance(target, Array)):
        return _call_into(s.output, I64, support.ALLOC, [i32(storage.layout.size(target))], storage)
    count, size = storage.value(s.count), storage.layout.size(target.element)
    check = trap_if(Operator.GT_U, count, i32((MAX_OBJECT_BYTES - WORD) // size), Fault.BAD_SIZE)
    length = low.Binary(Operator.MUL, I32, count, i32(size))
    return [check, *_call_into(s.output, I64, support.ALLOC_ARRAY, [length], storage)]


def low_byte(value: low.Expr) -> low.Expr:
    return low.Binary(Operator.AND, I32, value, i32(0xFF))


def _call(name: str, *values: low.Expr) -> low.Stmt:
    return low.Call(None, low.Direct(name), values)
