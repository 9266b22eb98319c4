"""Translate to Core the expressions that compute a value or name a place, and do not branch."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define, Kind
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.representation import Representation
from languages.bitc.typed.checker import types_in
from languages.core import build
from languages.core import forms as f
from languages.core import types as core
from nanopass import NameSupply, find, located
from passes.bitc.lowering.to_core import scalars


def after(before: Sequence[f.Stmt], value: f.Expr) -> f.Expr:
    return f.Seq(before, value) if before else value


class Values:
    """Translates one definition. `control.py` adds the forms that need statements."""

    def __init__(self, definition: Define, representation: Representation) -> None:
        self.representation = representation
        self.directory = directory_in(representation.image)
        self.types = types_in(definition.value, self.directory)
        self.names = NameSupply(definition)
        self.by_reference = {p.name for p in find(definition, x.Param) if p.type.name == "ByRef"}

    def compound(self, e: x.Expr) -> f.Expr:
        """The value of a form that binds, branches, assigns or jumps."""
        raise NotImplementedError

    def lead_up(self, e: x.Expr, before: list[f.Stmt]) -> x.Expr:
        """Add what `let`s and blocks do before their last form to `before`, and give that form."""
        raise NotImplementedError

    def type_of(self, e: x.Expr) -> core.Type:
        return self.representation.of(self.types[e])

    def values(self, operands: Sequence[x.Expr]) -> list[f.Expr]:
        return [self.value(operand) for operand in operands]

    @located
    def value(self, e: x.Expr) -> f.Expr:
        match e:
            case x.Var():
                return f.Deref(f.Var(e.name)) if e.name in self.by_reference else f.Var(e.name)
            case x.Literal():
                return scalars.literal(e, self.type_of(e))
            case late.Operation():
                return scalars.operation(e, self.values(e.operands), self.type_of(e))
            case late.Call():
                return f.Call(e.function, self.values(e.arguments))
            case late.FieldOf() | late.Element() | x.Deref():
                return self.read(e)
            case late.Global():
                return f.GlobalVar(e.name)
            case x.Apply():
                return f.Apply(self.value(e.function), self.values(e.arguments))
            case late.Construct():
                return self.construct(e)
            case late.Length():
                return self.length(e)
            case late.Lend() | late.Slice():
                return self.lend(e)
            case x.Dup():
                return f.New(self.value(e.value))
            case x.ArrayOf():
                return f.ArrayOf(self.type_of(e.values[0]), self.values(e.values))
        return self.compound(e)

    def read(self, e: late.FieldOf | late.Element | x.Deref) -> f.Expr:
        before: list[f.Stmt] = []
        place = self.place(e, before, is_written=False)
        return after(before, place)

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
        place = self.place(e.place, before)
        return after(before, f.AddressOf(place) if isinstance(e, late.Lend) else f.SliceOf(place))

    def length(self, e: late.Length) -> f.Expr:
        type_ = self.type_of(e.subject)
        if not isinstance(type_, core.ArrayType):
            return f.Length(self.value(e.subject))
        effects = [] if isinstance(e.subject, x.Var) else [f.Do(self.value(e.subject))]
        return after(effects, f.Int(self.representation.word, type_.length))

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
