"""The type of an expression in a well-typed program, for passes that need to know it."""

from languages.core import forms as f
from languages.core.late_forms import Closure, GlobalRegion, OpenRegion, Placed
from languages.core.types import (
    BOOL,
    I32,
    REGION,
    U64,
    UNIT,
    AddressType,
    ArrayType,
    DataType,
    FunctionType,
    Member,
    RefType,
    SliceType,
    Type,
    VectorType,
)
from nanopass import Violation, find


def unplaced(type_: Type) -> Type:
    return type_.type if isinstance(type_, Placed) else type_


def target_of(pointer: Type) -> Type:
    if not isinstance(pointer, RefType | AddressType):
        raise Violation(f"{pointer!r} is no ref or address")
    return pointer.target


def element_of(sequence: Type) -> Type:
    if not isinstance(sequence, ArrayType | VectorType | SliceType):
        raise Violation(f"{sequence!r} is no array, vector or slice")
    return sequence.element


def as_function(closure: Type) -> FunctionType:
    if not isinstance(closure, FunctionType):
        raise Violation(f"{closure!r} is no function")
    return closure


def signature_of(function: f.Function) -> FunctionType:
    return FunctionType([unplaced(p.type) for p in function.params], unplaced(function.result))


class Types:
    """Knows the variables of one function, whose names are unique. Types come without regions."""

    def __init__(self, program: f.Program, function: f.Function | None = None) -> None:
        self.program = program
        self.variables: dict[str, Type] = {}
        self.mutable: set[str] = set()
        if function:
            self.add_variables(function)

    def add_variables(self, function: f.Function) -> None:
        for binder in find(
            function, f.Param, f.Let, f.Declare, f.Region, f.RegionParam, OpenRegion
        ):
            if isinstance(binder, f.Param | f.Let | f.Declare):
                self.variables[binder.name] = unplaced(binder.type)
            elif isinstance(binder, f.Region | f.RegionParam | OpenRegion):
                self.variables[binder.name] = REGION
            if isinstance(binder, f.Declare):
                self.mutable.add(binder.name)

    def member(self, subject: Type, field: f.Field) -> Member:
        data = self.program.data_named.get(subject.name) if isinstance(subject, DataType) else None
        variant = data.variant.get(field.variant) if data else None
        if variant is None or field.member not in variant.member:
            raise Violation(f"{subject!r} has no member {field.variant}.{field.member}", field)
        return variant.member[field.member]

    def of(self, e: f.Expr) -> Type:
        match e:
            case f.Var():
                return self.variables[e.name]
            case f.Int() | f.Float() | f.Blank() | f.Convert() | f.Cond() | f.Compute():
                return e.type
            case f.Primitive():
                if e.operator in f.COMPARISONS:
                    return BOOL
                return U64 if e.operator is f.Operator.FLOAT_BITS else self.of(e.operands[0])
            case f.Bool():
                return BOOL
            case f.Unit():
                return UNIT
            case f.Call():
                return unplaced(self.program.function_named[e.function].result)
            case f.Field():
                return self.member(self.of(e.subject), e).type
            case f.Deref():
                return target_of(self.of(e.pointer))
            case f.Element():
                return element_of(self.of(e.subject))
            case f.GlobalVar():
                return self.program.global_named[e.name].type
            case f.Length():
                return self.program.word
            case f.AddressOf():
                return AddressType(self.of(e.place))
            case f.SliceOf():
                return SliceType(element_of(self.of(e.place)))
            case f.Construct():
                return DataType(e.data)
            case f.ArrayOf():
                return ArrayType(e.element, len(e.values))
            case f.New() | f.Static():
                return RefType(self.of(e.value))
            case f.NewVector() | f.String():
                return VectorType(e.element)
            case f.Lambda():
                return FunctionType([unplaced(p.type) for p in e.params], unplaced(e.result))
            case Closure():
                return signature_of(self.program.function_named[e.function])
            case f.Apply():
                return as_function(self.of(e.closure)).result
            case f.System():
                return I32 if e.service is f.Service.READ_BYTE else UNIT
            case GlobalRegion():
                return REGION
            case f.Seq():
                return self.of(e.result)
        raise Violation("this is no expression of Core", e)

    def root(self, place: f.Expr) -> f.Expr:
        """What a place is a part of: a variable, a global, or memory behind a pointer."""
        while isinstance(place, f.Field) or (
            isinstance(place, f.Element) and isinstance(self.of(place.subject), ArrayType)
        ):
            place = place.subject
        return place
