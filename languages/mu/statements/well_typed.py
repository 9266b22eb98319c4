"""Mu in which each statement, taken alone, has operands of the right types."""

from languages.mu import forms as mu
from languages.mu.effects import outputs_of
from languages.mu.layout import Layout
from languages.mu.operands import (
    FieldName,
    InRegister,
    Literal,
    Memory,
    OnStack,
    Operand,
    String,
    describe,
    member_of,
    title,
    type_of,
)
from languages.mu.rules import for_each_function
from languages.mu.statements.placed import PLACED
from languages.mu.statements.results import array_type, ref_type, result_types
from languages.mu.types import CHAR, INT, Address, Array, Kind, Offset, Ref, Type, is_unsized, spell
from languages.wording import written_name
from nanopass import Rejection, find

_JUDGED_BY_THEIR_OUTPUT = (mu.Copy, mu.Index, mu.Wrap, mu.Alloc)  # the inputs must suit it


def typed_statements(function: mu.Function, program: mu.Program) -> None:
    """Every operand has a type that its statement accepts."""
    for s in find(function.body, mu.Operation):
        if isinstance(s, mu.Return):
            _check_return(s, function)
            continue
        _check_statement(s, program)
        if not isinstance(s, _JUDGED_BY_THEIR_OUTPUT):
            for output, result in zip(outputs_of(s), result_types(s, program), strict=False):
                _need_result(output, result)


def _check_statement(s: mu.Operation, program: mu.Program) -> None:
    layout = program.layout
    match s:
        case mu.Arithmetic(_, _, operand, start):
            _need_numbers(operand, start)
        case mu.Divide(divisor=number) | mu.Exit(number):
            _need_numbers(number)
        case mu.Print(value) if not isinstance(value, String):
            _need_numbers(value)
        case mu.Copy(output, source):
            _check_copy(output, source)
        case mu.Compare(left, right):
            _check_compare(left, right, layout)
        case mu.Index():
            _check_index(s, layout)
        case mu.Advance(_, array, offset):
            _check_offset(offset, array_type(array).element, layout)
        case mu.Length(_, array):
            array_type(array)
        case mu.Wrap(output, variant, payload):
            member = member_of(output, variant, Kind.CHOICE, layout)
            _need_fit(payload, member.type, f"the variant '{member.name}'")
        case mu.Call(_, name, inputs):
            for value, declared in zip(inputs, program.function_named[name].inputs, strict=True):
                _need_fit(value, declared.type, f"'{written_name(declared.name)}' of '{name}'")
        case mu.Alloc(output, count):
            _check_alloc(output, count)
        case mu.Free(ref):
            ref_type(ref)
        case mu.Transfer():
            _check_transfer(s)


def _is_number(operand: Operand) -> bool:
    type = type_of(operand)
    is_word = type is INT or isinstance(type, Offset)
    return is_word or (type is CHAR and isinstance(operand, InRegister))


def _why_no_number(operand: Operand) -> str:
    if type_of(operand) is CHAR:
        return "; a char in memory is only one byte, so copy it into a register first"
    if isinstance(type_of(operand), Address):
        return f"; write '*' before {title(operand)} for what it points at"
    return ""


def _need_numbers(*operands: Operand | None) -> None:
    for each in operands:
        if each and not _is_number(each):
            problem = f"this needs a number, but {describe(each)}{_why_no_number(each)}"
            raise Rejection(problem, each.span)


def _need_fit(value: Operand, wanted: Type, receiver: str) -> None:
    if type_of(value) is wanted or (wanted is INT and _is_number(value)):
        return
    hint = _why_no_number(value) if wanted is INT else ""
    match wanted:
        case Ref() if isinstance(value, Literal) and value.value == 0:
            return
        case _ if wanted is CHAR and isinstance(value, Literal):
            if 0 <= value.value <= 255:
                return
            hint = "; a char is from 0 to 255"
        case Ref() | Address() if _is_number(value):
            hint = "; a pointer cannot be made from a number"
        case Offset():
            hint = "; only 'index' makes an offset"
    raise Rejection(f"{receiver} has type {spell(wanted)}, but {describe(value)}{hint}", value.span)


def _need_result(output: Operand, result: Type) -> None:
    if type_of(output) is not result:
        is_arithmetic = result is INT and isinstance(type_of(output), Address | Offset | Ref)
        hint = "; arithmetic could move it outside its object" if is_arithmetic else ""
        problem = f"the result has type {spell(result)}, but {describe(output)}{hint}"
        raise Rejection(problem, output.span)


def _check_copy(output: Operand, source: Operand) -> None:
    wanted = type_of(output)
    if is_unsized(wanted):
        problem = f"{spell(wanted)} has no fixed size, so it is copied one element at a time"
        raise Rejection(problem, output.span)
    widens = wanted is INT and type_of(source) is CHAR
    narrows = wanted is CHAR and _is_number(source) and not isinstance(source, Literal)
    if not (isinstance(output, InRegister) and (widens or narrows)):
        _need_fit(source, wanted, title(output))


def _check_compare(left: Operand, right: Operand, layout: Layout) -> None:
    if isinstance(right, FieldName):
        member_of(left, right, Kind.CHOICE, layout)
    elif not isinstance(type_of(left), Ref):
        _need_numbers(left, right)
    elif not (isinstance(right, Literal) and right.value == 0):
        raise Rejection("a ref can only be compared with 0, to see whether it is null", right.span)


def _check_index(s: mu.Index, layout: Layout) -> None:
    _need_numbers(s.index)
    if s.size.size_of:
        _need_result(s.output, Offset(s.size.size_of))
    offset = type_of(s.output)
    if not isinstance(offset, Offset):
        raise Rejection(f"'index' makes an offset, but {describe(s.output)}", s.output.span)
    if s.size.value != (size := layout.size(offset.target)):
        problem = f"{spell(offset.target)} takes {size} bytes, not {s.size.value}"
        raise Rejection(f"{problem}; write '%size({spell(offset.target)})'", s.size.span)


def _check_offset(offset: Operand, element: Type, layout: Layout) -> None:
    if not isinstance(offset, Literal):
        _need_fit(offset, Offset(element), "an offset into this array")
    elif offset.value % (size := layout.size(element)):
        problem = f"offset {offset.value} lies inside an element: each takes {size} bytes"
        raise Rejection(problem, offset.span)


def _check_alloc(ref: Operand, count: Operand | None) -> None:
    target = ref_type(ref).target
    if is_unsized(target) and not count:
        raise Rejection(f"'alloc' needs the number of elements for {spell(target)}", ref.span)
    if count and not is_unsized(target):
        raise Rejection(f"{spell(target)} has a fixed size, so 'alloc' takes no count", count.span)
    _need_numbers(count)


def _check_transfer(s: mu.Transfer) -> None:
    _need_numbers(s.stream, s.count)
    if isinstance(s.buffer, String) and s.way is mu.Way.WRITE:
        return
    type = type_of(s.buffer)
    element = type.element if isinstance(type, Array) else type
    if element is not CHAR or not isinstance(s.buffer, Memory):
        problem = f"'{s.way.value}' needs a char or an array of chars in memory"
        raise Rejection(f"{problem}, but {describe(s.buffer)}", s.buffer.span)


def _check_return(s: mu.Return, function: mu.Function) -> None:
    names = ", ".join(written_name(each.name) for each in function.outputs)
    if s.values and len(s.values) != len(function.outputs):
        wanted = f"nothing, or every output: {names}" if names else "nothing"
        raise Rejection(f"in '{function.name}', 'return' lists {wanted}", s.span)
    for value, output in zip(s.values, function.outputs, strict=False):
        if isinstance(value, InRegister):
            is_output = value.register is output.register and value.type is output.type
        else:
            is_output = isinstance(value, OnStack) and value.name == output.name
        if not is_output:
            raise Rejection(
                f"'return' moves nothing, so it can only name the output"
                f" '{written_name(output.name)}' here; copy {title(value)} there first",
                value.span,
            )


TYPED_STATEMENTS = for_each_function(typed_statements)

WELL_TYPED = PLACED.extend(
    "mu-well-typed", "Each statement, taken alone, is well typed.", require=[TYPED_STATEMENTS]
)
