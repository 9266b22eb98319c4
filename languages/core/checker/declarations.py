"""Check types, data declarations and the program's table of names."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter

from languages.core.forms import Function, Global, Program
from languages.core.types import (
    BOOL,
    I32,
    U32,
    U64,
    ArrayType,
    Data,
    DataType,
    FunctionType,
    IntType,
    Member,
    Type,
    Variant,
    is_second_class,
)
from nanopass import Node, Violation


class TypeChecker:
    """Types are shared, so each is looked at once however often it occurs."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.checked: set[Type] = set()

    def check(self, type_: Type, user: Node, stored: bool = False) -> Type:
        if stored and is_second_class(type_):
            raise Violation(f"{type_!r} cannot be stored or returned", user)
        if type_ in self.checked:
            return type_
        if isinstance(type_, DataType) and type_.name not in self.program.data_named:
            raise Violation(f"there is no data named '{type_.name}'", user)
        if isinstance(type_, ArrayType) and type_.length < 0:
            raise Violation("an array's length is negative", user)
        params = type_.params if isinstance(type_, FunctionType) else ()
        for position, part in enumerate(type_.children()):
            if isinstance(part, Type):
                self.check(part, user, stored=position >= len(params))
        self.checked.add(type_)
        return type_


def check_declarations(program: Program, types: TypeChecker) -> None:
    for declarations in (program.data, program.globals, program.functions):
        _check_distinct(declarations)
    entry = program.function_named.get(program.entry)
    if not entry or entry.params or entry.regions or entry.is_closure or entry.result is not I32:
        raise Violation(f"the entry '{program.entry}' must be a function from nothing to i32")
    if program.word not in (U32, U64):
        raise Violation("a word is u32 or u64")
    if program.exception:
        types.check(program.exception, program.exception, stored=True)
    for variable in program.globals:
        types.check(variable.type, variable, stored=True)
    for data in program.data:
        _check_data(data, types)
    try:
        TopologicalSorter({data.name: _held_by_value(data) for data in program.data}).prepare()
    except CycleError as cycle:
        name = cycle.args[1][0]
        raise Violation(f"'{name}' contains itself", program.data_named[name]) from None


def _check_distinct(declarations: Sequence[Data | Global | Function | Variant | Member]) -> None:
    seen = set()
    for declaration in declarations:
        if declaration.name in seen:
            raise Violation(f"'{declaration.name}' is declared twice", declaration)
        seen.add(declaration.name)


def _check_data(data: Data, types: TypeChecker) -> None:
    _check_distinct(data.variants)
    unmarked = [v for v in data.variants if v.otherwise or len(v.arguments) == len(v.members)]
    if (
        not data.variants
        or len(unmarked) > 1
        or (len(data.variants) > 1 and not all(v.otherwise for v in unmarked))
    ):
        raise Violation("each variant needs a fixed member, but for one marked 'otherwise'", data)
    if data.alignment not in (1, 2, 4, 8, 16):
        raise Violation("an alignment is 1, 2, 4, 8 or 16", data)
    for variant in data.variants:
        _check_distinct(variant.members)
        for member in variant.members:
            types.check(member.type, member, stored=True)
            if member.bits is not None or member.fixed is not None:
                _check_bits(member)


def _check_bits(member: Member) -> None:
    width = member.type.bits if isinstance(member.type, IntType) else 8 * (member.type is BOOL)
    if not width or not 0 <= (member.bits or 0) <= width:
        raise Violation("a bitfield or fixed member is an integer or bool that fits", member)


def _held_by_value(data: Data) -> list[str]:
    names = []
    for member in (member for variant in data.variants for member in variant.members):
        type_ = member.type
        while isinstance(type_, ArrayType):
            type_ = type_.element
        if isinstance(type_, DataType):
            names.append(type_.name)
    return names
