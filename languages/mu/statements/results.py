"""The types that a statement gives to its outputs, worked out from its inputs alone."""

from languages.mu.forms import (
    Advance,
    Alloc,
    Call,
    Copy,
    Deref,
    Divide,
    Get,
    Index,
    Program,
    Stmt,
    Unwrap,
    Wrap,
)
from languages.mu.operands import Operand, describe, member_of, title, type_of
from languages.mu.types import INT, Address, Array, Kind, Offset, Ref, Type
from nanopass import Rejection


def result_types(s: Stmt, program: Program) -> list[Type]:
    """One for each output. Raises a `Rejection` where only the output itself could tell."""
    match s:
        case Copy(_, source):
            return [type_of(source)]
        case Divide():
            return [INT, INT]
        case Get(_, record, field):
            return [Address(member_of(record, field, Kind.PRODUCT, program.layout).type)]
        case Index(output, _, size):
            if size.size_of is None:
                raise Rejection(
                    f"{title(output)} needs a type, as in 'k/EAX : (offset T)',"
                    " unless the size is written '%size(T)'",
                    output.span,
                )
            return [Offset(size.size_of)]
        case Advance(_, array):
            return [Address(array_type(array).element)]
        case Deref(_, ref):
            return [Address(ref_type(ref).target)]
        case Unwrap(_, choice, variant):
            return [member_of(choice, variant, Kind.CHOICE, program.layout).type]
        case Call(_, function):
            return [each.type for each in program.function_named[function].outputs]
        case Alloc(output) | Wrap(output):
            problem = f"the result of '{s.form.tag}' does not fit a register"
            raise Rejection(f"{problem}; declare {title(output)} with 'var' first", output.span)
    return [INT]


def array_type(operand: Operand) -> Array:
    if isinstance(type := type_of(operand), Array):
        return type
    hint = "; 'deref' it first" if isinstance(type, Ref) else ""
    raise Rejection(f"this needs an array, but {describe(operand)}{hint}", operand.span)


def ref_type(operand: Operand) -> Ref:
    if isinstance(type := type_of(operand), Ref):
        return type
    raise Rejection(f"this needs a ref, but {describe(operand)}", operand.span)
