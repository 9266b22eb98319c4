"""Replace a variable that holds a small struct by one variable for each member.

    (let p Point (element points i))          (let p.x i64 (field (element points i) Point x))
    (let x i64 (field p Point x))       =>    (let p.y i64 (field (element points i) Point y))
                                              (let x i64 p.x)

The members can then live in registers, and those that nothing reads are never loaded. Where the
whole struct is needed, as an argument say, it is built again.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.type_of import Types
from languages.core.types import ArrayType, Data, DataType, Type, Variant
from nanopass import Pass, contains, top_down

MAX_MEMBERS = 12  # counting those of the structs inside it


class SplitStructs(Pass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole = program
        self.structs: dict[Type, Variant] = {
            DataType(data.name): data.variants[0]
            for data in program.data
            if self.members_in(data, MAX_MEMBERS) <= MAX_MEMBERS
        }
        return self.descend(program) if self.structs else program

    def members_in(self, data: Data, room: int) -> int:
        """More than `room` if it is large, or no plain struct."""
        members = data.variants[0].members
        if data.variants[1:] or any(m.bits is not None or m.fixed is not None for m in members):
            return room + 1
        count = len(members)
        for member in members:
            if isinstance(member.type, ArrayType) or count > room:
                return room + 1
            if isinstance(member.type, DataType):
                inner = self.whole.data_named[member.type.name]
                count += 0 if inner.variants[1:] else self.members_in(inner, room - count)
        return count

    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not contains(function, DataType):
            return function
        self.types = Types(self.whole, function)
        self.parts: dict[str, dict[str, f.Var]] = {}
        self.before: list[f.Stmt] = []
        has_structs = any(type_ in self.structs for type_ in self.types.variables.values())
        return self.descend(function) if has_structs else function

    @top_down
    def statement(self, s: f.Stmt) -> list[f.Stmt]:
        outer, self.before = self.before, []
        match s:
            case f.Declare(name, type_) if type_ in self.structs:
                parts = self.split(name, type_)
                result = self.all([f.Declare(v.name, self.types.of(v)) for v in parts.values()])
            case f.Let(name, type_, value) if type_ in self.structs and _comes_in_parts(value):
                values = self.members(value, type_)
                pairs = zip(self.split(name, type_).values(), values, strict=True)
                result = self.all([f.Let(v.name, self.types.of(v), e) for v, e in pairs])
            case f.Assign(place, value) if self.is_split(place) or self.is_split(value):
                result = self.assignment(place, value)
            case _:
                result = [self.descend(s)]
        before, self.before = self.before, outer
        return [*before, *result]

    def all(self, statements: list[f.Stmt]) -> list[f.Stmt]:
        return list(self.rewrite_all(statements))

    def split(self, name: str, type_: Type) -> dict[str, f.Var]:
        parts = self.parts[name] = {}
        for member in self.structs[type_].members:
            parts[member.name] = f.Var(self.names.claim(f"{name}.{member.name}"))
            self.types.variables[parts[member.name].name] = member.type
        return parts

    def members(self, whole: f.Expr, type_: Type) -> list[f.Expr]:
        variant = self.structs[type_]
        if isinstance(whole, f.Construct):
            return list(whole.values)
        if isinstance(whole, f.Blank):
            return [f.Blank(member.type) for member in variant.members]
        return [f.Field(whole, variant.name, member.name) for member in variant.members]

    def assignment(self, place: f.Expr, value: f.Expr) -> list[f.Stmt]:
        type_ = self.types.of(place)
        steps: list[f.Stmt] = []
        for to, part in zip(self.members(place, type_), self.members(value, type_), strict=True):
            name = self.fresh()
            self.types.variables[name] = self.types.of(part)
            steps += [f.Let(name, self.types.of(part), part), f.Assign(to, f.Var(name))]
        return self.all(steps)

    def is_split(self, e: f.Expr) -> bool:
        e = self.named_part(e)
        return isinstance(e, f.Var) and e.name in self.parts

    def named_part(self, e: f.Expr) -> f.Expr:
        """The variable that now stands for a member, or else the expression as it is."""
        if isinstance(e, f.Field) and isinstance(whole := self.named_part(e.subject), f.Var):
            return self.parts[whole.name][e.member] if whole.name in self.parts else e
        return e

    @top_down
    def member(self, e: f.Field) -> f.Expr:
        part = self.named_part(e)
        return self.descend(e) if part is e else self.rewrite(part)

    @top_down
    def variable(self, e: f.Var) -> f.Expr:
        if e.name not in self.parts:
            return e
        type_, name = self.types.of(e), self.fresh(e.name)
        assert isinstance(type_, DataType)
        values = self.rewrite_all(list(self.parts[e.name].values()))
        whole = f.Construct(type_.name, self.structs[type_].name, values)
        self.before.append(f.Let(name, type_, whole))
        return f.Var(name)


def _comes_in_parts(e: f.Expr) -> bool:
    return isinstance(e, (f.Construct, f.Blank, f.Var, f.GlobalVar, f.Deref, f.Field, f.Element))
