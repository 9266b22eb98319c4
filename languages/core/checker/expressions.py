"""Check that each expression's operands have the types that it takes."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.forms import Operator, Service
from languages.core.late_forms import Closure
from languages.core.type_of import Types, as_function, element_of, signature_of, target_of
from languages.core.types import (
    BOOL,
    BYTES,
    F64,
    I32,
    I64,
    REGION,
    U8,
    U32,
    U64,
    AddressType,
    ArrayType,
    BoolType,
    DataType,
    FloatType,
    IntType,
    RefType,
    SliceType,
    Type,
    VectorType,
)
from nanopass import Node, Violation

_NUMBERS = (IntType, FloatType)
_OPERAND_TYPES: dict[Operator, tuple[type[Type], ...]] = {
    **dict.fromkeys(Operator, _NUMBERS),
    **dict.fromkeys([Operator.REM, Operator.SHL, Operator.SHR], (IntType,)),
    **dict.fromkeys([Operator.AND, Operator.OR, Operator.XOR, Operator.NOT], (IntType, BoolType)),
    **dict.fromkeys([Operator.EQ, Operator.NE], (*_NUMBERS, BoolType, RefType, VectorType)),
}
_UNARY = (Operator.NEG, Operator.NOT, Operator.FLOAT_BITS)


def can_be_static(value: f.Expr) -> bool:
    parts = value.values if isinstance(value, f.Construct | f.ArrayOf) else [value]
    constants = (f.Int, f.Float, f.Bool, f.Unit, f.String, f.Static)
    return all(isinstance(part, constants) for part in parts)


class ExpressionChecker(Types):
    """`variables` holds just what is in scope, so shadowing is no trouble here."""

    def nested(self, e: f.Seq | f.Compute | f.Lambda) -> Type:
        """Check an expression that holds statements."""
        raise NotImplementedError

    def well_formed(self, type_: Type, user: Node) -> Type:
        raise NotImplementedError

    def variable(self, name: str, user: Node) -> Type:
        if name not in self.variables:
            raise Violation(f"the variable '{name}' is not in scope", user)
        return self.variables[name]

    def expect(self, e: f.Expr, wanted: Type, user: Node) -> None:
        found = self.check(e)
        if found is not wanted:
            raise Violation(f"{e!r} has the type {found!r}, where {wanted!r} is needed", user)

    def expect_all(self, values: Sequence[f.Expr], wanted: Sequence[Type], user: Node) -> None:
        if len(values) != len(wanted):
            raise Violation(f"this takes {len(wanted)} values, but has {len(values)}", user)
        for value, type_ in zip(values, wanted, strict=True):
            self.expect(value, type_, user)

    def one_of(self, e: f.Expr, kinds: tuple[type[Type], ...], user: Node) -> Type:
        found = self.check(e)
        if not isinstance(found, kinds):
            raise Violation(f"{e!r} has the type {found!r}, which this cannot take", user)
        return found

    def region(self, name: str | None, user: Node) -> None:
        if name is not None and name != f.GLOBAL_REGION and self.variable(name, user) is not REGION:
            raise Violation(f"'{name}' is no region", user)

    def function(self, name: str, user: f.Call | Closure) -> f.Function:
        function = self.program.function_named.get(name)
        if function is None:
            raise Violation(f"there is no function '{name}'", user)
        if function.is_closure != isinstance(user, Closure):
            raise Violation("a closure's code is reached through its closure, and only so", user)
        return function

    def place(self, e: f.Expr, user: Node) -> Type:
        found = self.check(e)
        if not isinstance(self.root(e), f.Var | f.GlobalVar | f.Deref | f.Element):
            raise Violation(f"{e!r} is no place", user)
        return found

    def check(self, e: f.Expr) -> Type:
        """The type of `e`, once all inside it is checked."""
        match e:
            case f.Var():
                return self.variable(e.name, e)
            case f.Int():
                if not e.type.minimum <= e.value <= e.type.maximum:
                    raise Violation("the number does not fit its type", e)
                return e.type
            case f.Primitive():
                return self.primitive(e)
            case f.Call():
                return self.call(e)
            case f.Field():
                return self.member(self.one_of(e.subject, (DataType,), e), e).type
            case f.Deref():
                return target_of(self.one_of(e.pointer, (RefType, AddressType), e))
            case f.Element():
                subject = self.one_of(e.subject, (ArrayType, VectorType, SliceType), e)
                self.one_of(e.index, (IntType,), e)
                return element_of(subject)
            case f.Apply():
                signature = as_function(self.check(e.closure))
                self.expect_all(e.arguments, signature.params, e)
                return signature.result
            case f.New():
                self.region(e.region, e)
                return self.well_formed(RefType(self.check(e.value)), e)
            case f.AddressOf():
                type_ = self.place(e.place, e)
                field = e.place
                if isinstance(field, f.Field) and self.member(self.of(field.subject), field).bits:
                    raise Violation("a bitfield has no address", e)
                return AddressType(type_)
            case f.SliceOf():
                if not isinstance(array := self.place(e.place, e), ArrayType):
                    raise Violation("only an array has a slice", e)
                return SliceType(array.element)
            case f.Seq() | f.Compute() | f.Lambda():
                return self.nested(e)
        self.operands(e)
        return self.well_formed(self.of(e), e)

    def operands(self, e: f.Expr) -> None:
        """Check the forms whose own type does not depend on their operands'."""
        match e:
            case f.GlobalVar() if e.name not in self.program.global_named:
                raise Violation(f"there is no global '{e.name}'", e)
            case f.Length():
                self.one_of(e.subject, (VectorType, SliceType), e)
            case f.Convert():
                if not isinstance(e.type, _NUMBERS):
                    raise Violation("only numbers come of a conversion", e)
                sources = (*_NUMBERS, BoolType) if isinstance(e.type, IntType) else _NUMBERS
                self.one_of(e.value, sources, e)
            case f.Cond():
                self.expect_all([e.test, e.then, e.otherwise], [BOOL, e.type, e.type], e)
            case f.Construct():
                data = self.program.data_named.get(e.data)
                if data is None or e.variant not in data.variant:
                    raise Violation(f"there is no variant {e.data}.{e.variant}", e)
                self.expect_all(e.values, [m.type for m in data.variant[e.variant].arguments], e)
            case f.ArrayOf():
                self.expect_all(e.values, [e.element] * len(e.values), e)
            case f.NewVector():
                self.region(e.region, e)
                self.expect(e.length, self.program.word, e)
            case f.Static():
                if not can_be_static(e.value):
                    raise Violation("a static cell holds only constant atoms", e)
                self.check(e.value)
            case f.String() if e.element not in (U8, U32):
                raise Violation("a string's elements are u8 or u32", e)
            case f.System():
                self.expect_all(e.arguments, self.service_parameters(e.service), e)
            case Closure():
                self.region(e.region, e)
                captures = self.function(e.function, e).captures
                self.expect_all(e.captures, [capture.type for capture in captures], e)

    def call(self, e: f.Call) -> Type:
        function = self.function(e.function, e)
        if len(e.regions) != len(function.regions):
            raise Violation(f"'{e.function}' takes {len(function.regions)} regions", e)
        for region in e.regions:
            self.region(region, e)
        signature = signature_of(function)
        self.expect_all(e.arguments, signature.params, e)
        return signature.result

    def primitive(self, e: f.Primitive) -> Type:
        operator = e.operator
        if len(e.operands) != (1 if operator in _UNARY else 2):
            raise Violation(f"'{operator.value}' has the wrong number of operands", e)
        if operator is Operator.FLOAT_BITS:
            self.expect(e.operands[0], F64, e)
            return U64
        type_ = self.one_of(e.operands[0], _OPERAND_TYPES[operator], e)
        if operator in (Operator.SHL, Operator.SHR):
            count = self.check(e.operands[1])
            if not isinstance(count, IntType) or count.signed:
                raise Violation("a shift's count is an unsigned integer", e)
        elif len(e.operands) == 2:
            self.expect(e.operands[1], type_, e)
        return BOOL if operator in f.COMPARISONS else type_

    def service_parameters(self, service: Service) -> Sequence[Type]:
        word = self.program.word
        parameters: dict[Service, Sequence[Type]] = {
            Service.WRITE_BYTE: [I32, U8],
            Service.WRITE_BYTES: [I32, BYTES],
            Service.WRITE_INT: [I32, I64],
            Service.READ_BYTE: [],
            Service.COPY_BYTES: [BYTES, word, BYTES, word, word],
            Service.EXIT: [I32],
        }
        return parameters[service]
