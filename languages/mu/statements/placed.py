"""Mu whose operands lie where x86 has an instruction for them."""

from languages.mu.effects import registers_written
from languages.mu.forms import (
    Advance,
    Alloc,
    Arithmetic,
    Call,
    Compare,
    Copy,
    Deref,
    Divide,
    Free,
    Function,
    Get,
    Index,
    Length,
    Operation,
    Operator,
    Program,
    Transfer,
    Variable,
)
from languages.mu.operands import (
    InRegister,
    Literal,
    Memory,
    Operand,
    Register,
    Through,
    site_of,
    title,
    type_of,
)
from languages.mu.rules import for_each_function
from languages.mu.statements.located import LOCATED
from languages.mu.types import CHAR, is_scalar, spell
from languages.wording import written_name
from nanopass import Rejection, find

TWO_IN_MEMORY = "x86 has no instruction with two memory operands; copy one into a register first"


def encodable_operands(function: Function, program: Program) -> None:
    """Registers hold scalars, and each operand is somewhere that its instruction can reach."""
    for variable in find(function, Variable):
        _check_register(variable)
    for s in find(function.body, Operation):
        for output in registers_written(s):
            _check_register(output)
        _check_statement(s, program)


def _check_register(held: Variable | InRegister) -> None:
    name = written_name(held.name)
    if held.register and not is_scalar(held.type):
        raise Rejection(
            f"a register holds only an int, a char, an offset or an address, but '{name}' has"
            f" type {spell(held.type)}; declare it on the stack, with 'var' and no register",
            held.span,
        )
    if held.type is CHAR and held.register in (Register.ESI, Register.EDI):
        raise Rejection(
            f"x86 cannot name the low byte of ESI or EDI; keep the char '{name}' in EAX, EBX,"
            " ECX or EDX",
            held.span,
        )


def _check_statement(s: Operation, program: Program) -> None:
    match s:
        case Arithmetic(operator, output, operand, start):
            if operator is Operator.MUL:
                _need_register(output, "x86 cannot multiply into memory")
            if start and site_of(start) != site_of(output):
                raise Rejection(
                    f"x86 overwrites the first operand of '{operator.value}' with the result,"
                    f" so {title(start)} must be in the same place as {title(output)}",
                    start.span,
                )
            _forbid_two_in_memory(output, operand)
        case Divide(quotient, remainder, divisor):
            _need_register(quotient, "x86 leaves a quotient in EAX", Register.EAX)
            _need_register(remainder, "x86 leaves a remainder in EDX", Register.EDX)
            _forbid_literal(divisor, "x86 has no instruction that divides by a literal")
            if isinstance(divisor, InRegister | Through) and divisor.register is Register.EDX:
                raise Rejection(
                    "x86 fills EDX with the dividend's sign before it divides, which would lose"
                    f" {title(divisor)}; use another register",
                    divisor.span,
                )
        case Copy(output, source) if is_scalar(type_of(output)):
            _forbid_two_in_memory(output, source)
        case Compare(left, right):
            _forbid_literal(left, "x86 can compare with a literal only on the right")
            _forbid_two_in_memory(left, right)
        case Index(output, index):
            _need_register(output, "'index' multiplies, and x86 cannot multiply into memory")
            _forbid_literal(index, "x86 has no instruction that multiplies two literals")
        case Length(output):
            _need_register(output, "'length' works out its result in a register")
        case Get() | Advance() | Deref():
            _need_register(s.output, "x86 can work out an address only into a register")
            if isinstance(s, Advance) and isinstance(s.offset, Memory):
                _need_register(s.offset, "x86 adds only a register or a literal to an address")
            if isinstance(s, Deref):
                _need_variable(s.ref, "deref")
        case Alloc(ref) | Free(ref):
            _need_variable(ref, s.form.tag)
        case Transfer(way, output) if output:
            _need_register(output, f"'{way.value}' leaves its count in EAX", Register.EAX)
        case Call():
            _check_outputs(s, program.function_named[s.function])


def _check_outputs(call: Call, callee: Function) -> None:
    taken = set()
    for declared, place in zip(callee.outputs, call.outputs, strict=True):
        if isinstance(place, Through):
            problem = f"an address dies at a call, so {title(place)} cannot take an output"
            raise Rejection(f"{problem}; use a variable, then copy it", place.span)
        if register := declared.register:
            reason = f"'{callee.name}' leaves '{written_name(declared.name)}' in {register.value}"
            _need_register(place, reason, register)
        if site_of(place) in taken:
            problem = f"{title(place)} is in the same place as an earlier output of this call"
            raise Rejection(problem, place.span)
        taken.add(site_of(place))


def _need_register(operand: Operand, reason: str, wanted: Register | None = None) -> None:
    if not isinstance(operand, InRegister) or wanted not in (None, operand.register):
        place = wanted.value if wanted else "a register"
        raise Rejection(f"{reason}, so {title(operand)} must be in {place}", operand.span)


def _need_variable(ref: Operand, operation: str) -> None:
    if isinstance(ref, Through):
        raise Rejection(
            f"'{operation}' works on a ref in a stack or global variable, not on {title(ref)};"
            " copy the ref through a variable",
            ref.span,
        )


def _forbid_literal(operand: Operand, reason: str) -> None:
    if isinstance(operand, Literal):
        raise Rejection(f"{reason}; copy {operand.value} into a register first", operand.span)


def _forbid_two_in_memory(first: Operand, second: Operand) -> None:
    if isinstance(first, Memory) and isinstance(second, Memory):
        raise Rejection(TWO_IN_MEMORY, second.span)


ENCODABLE_OPERANDS = for_each_function(encodable_operands)

PLACED = LOCATED.extend(
    "mu-placed", "x86 has an instruction for every statement.", require=[ENCODABLE_OPERANDS]
)
