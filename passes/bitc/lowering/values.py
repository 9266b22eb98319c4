"""Translate to Core the expressions that compute a value or name a place, and do not branch."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define, Kind
from languages.bitc.literals import float_bits, float_value
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.representation import QUAD, Representation
from languages.bitc.primitives import UNINITIALISED, Primitive
from languages.bitc.typed.checker import types_in
from languages.bitc.types import BOOL, UNIT, Type
from languages.core import build
from languages.core import forms as f
from languages.core import types as core
from nanopass import NameSupply, find


class Values:
    """Translates one definition. `control.py` adds the forms that become statements."""

    def __init__(self, definition: Define, representation: Representation) -> None:
        self.representation = representation
        self.directory = directory_in(representation.image)
        self.types = types_in(definition.value, self.directory)
        self.names = NameSupply(definition)
        self.by_reference = {p.name for p in find(definition, x.Param) if p.type.name == "ByRef"}

    def value(self, e: x.Expr) -> f.Expr:
        raise NotImplementedError

    def lead_up(self, e: x.Expr, before: list[f.Stmt]) -> x.Expr:
        """Add what `let`s and blocks do before their last form to `before`, and give that form."""
        raise NotImplementedError

    def type_of(self, e: x.Expr) -> core.Type:
        return self.representation.of(self.types[e])

    def values(self, operands: Sequence[x.Expr]) -> list[f.Expr]:
        return [self.value(operand) for operand in operands]

    def literal(self, e: x.Literal) -> f.Expr:
        type_ = self.type_of(e)
        match e:
            case x.Integer(value) | x.Char(value) if isinstance(type_, core.IntType):
                return f.Int(type_, type_.wrap(value))
            case x.Float() if isinstance(type_, core.FloatType):
                return f.Float(type_, float_value(e.digits, e.type.name))
            case x.Float():
                high, low = divmod(float_bits(e.digits, "quad") or 0, 1 << 64)
                halves = [f.Int(core.U64, low), f.Int(core.U64, high)]
                return f.Construct(QUAD.name, QUAD.variants[0].name, halves)
            case x.Boolean():
                return f.Bool(e.value)
            case x.String():
                return f.String(core.U32, e.text)
        return f.Unit()

    def variable(self, e: x.Var) -> f.Expr:
        return f.Deref(f.Var(e.name)) if e.name in self.by_reference else f.Var(e.name)

    def read(self, e: late.FieldOf | late.Element | x.Deref) -> f.Expr:
        before: list[f.Stmt] = []
        place = self.place(e, before, is_written=False)
        return f.Seq(before, place) if before else place

    def place(self, e: x.Expr, before: list[f.Stmt], is_written: bool = True) -> f.Expr:
        """A Core place for `e`, which is valid once `before` has run."""
        e = self.lead_up(e, before)
        match e:
            case x.Deref():
                return f.Deref(self.pointer(e.pointer, before))
            case late.FieldOf():
                return f.Field(self.whole(e.subject, before, is_written), e.constructor, e.name)
            case late.Element():
                return f.Element(self.whole(e.subject, before, is_written), self.value(e.index))
        value = self.value(e)
        if not is_written or isinstance(e, x.Var) or isinstance(value, f.GlobalVar):
            return value
        name = self.names.fresh("temporary")
        before += build.mutable(name, self.type_of(e), value)
        return f.Var(name)

    def whole(self, e: x.Expr, before: list[f.Stmt], is_written: bool) -> f.Expr:
        """What a field or an element is selected from."""
        type_ = self.type_of(e)
        if isinstance(type_, core.RefType):
            return f.Deref(self.pointer(e, before))
        if isinstance(type_, core.VectorType | core.SliceType):
            return self.pointer(e, before)
        return self.place(e, before, is_written)

    def pointer(self, e: x.Expr, before: list[f.Stmt]) -> f.Expr:
        return self.value(self.lead_up(e, before))

    def lend(self, e: late.Lend | late.Slice) -> f.Expr:
        match e:
            case late.Lend(x.Var(name)) if name in self.by_reference:
                return f.Var(name)
        before: list[f.Stmt] = []
        address = (f.AddressOf if isinstance(e, late.Lend) else f.SliceOf)(
            self.place(e.place, before)
        )
        return f.Seq(before, address) if before else address

    def length(self, e: late.Length) -> f.Expr:
        type_ = self.type_of(e.subject)
        if not isinstance(type_, core.ArrayType):
            return f.Length(self.value(e.subject))
        length = f.Int(self.representation.word, type_.length)
        return (
            length if isinstance(e.subject, x.Var) else f.Seq([f.Do(self.value(e.subject))], length)
        )

    def construct(self, e: late.Construct) -> f.Expr:
        data = self.directory.data_of(e.type)
        assert data
        leg, values = data.constructor[e.constructor], iter(self.values(e.values))
        members = self.representation.data[data.name].variant[leg.name].members
        arguments = [
            next(values) if field.name else f.Blank(member.type)
            for field, member in zip(leg.fields, members, strict=True)
            if member.fixed is None
        ]
        body = f.Construct(data.name, leg.name, arguments)
        if not isinstance(self.type_of(e), core.RefType):
            return body
        return f.Static(body) if data.kind is not Kind.STRUCT and not arguments else f.New(body)

    def operation(self, e: late.Operation) -> f.Expr:
        operands, type_ = self.values(e.operands), self.type_of(e)
        match e.primitive:
            case Primitive.CONVERT:
                return f.Convert(type_, operands[0])
            case Primitive.CHARACTERS | Primitive.TEXT:
                return operands[0]
            case Primitive.WRITE_BYTE | Primitive.READ_BYTE:
                return f.System(f.Service(e.primitive.value), operands)
            case Primitive.BLANK:
                return f.Blank(type_)
            case Primitive.BLANK_VECTOR:
                return f.NewVector(self.representation.of(e.at[0]), operands[0])
            case Primitive.TRAP_UNINITIALISED:
                return build.never(type_, f.Abort(UNINITIALISED))
        return _arithmetic(f.Operator(e.primitive.value), e.at[0], operands)


def _arithmetic(operator: f.Operator, type_: Type, operands: list[f.Expr]) -> f.Expr:
    if type_ is UNIT:
        return f.Seq([f.Do(each) for each in operands], f.Bool(operator is f.Operator.EQ))
    if type_ is BOOL and operator not in (f.Operator.EQ, f.Operator.NE):
        operands = [f.Convert(core.U8, each) for each in operands]
    return f.Primitive(operator, operands)
