"""Check a function's statements: scopes, jumps, mutability, and the types of what they hold."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.checker.declarations import TypeChecker
from languages.core.checker.expressions import ExpressionChecker
from languages.core.flow import reaches_end
from languages.core.late_forms import (
    CloseRegion,
    Closure,
    Keep,
    LocalRegions,
    OpenRegion,
    ResetRegion,
    TailCall,
)
from languages.core.type_of import unplaced
from languages.core.types import BOOL, REGION, UNIT, DataType, IntType, Type, is_second_class
from nanopass import Node, Violation


class FunctionChecker(ExpressionChecker):
    def __init__(self, program: f.Program, types: TypeChecker) -> None:
        super().__init__(program)
        self.types = types
        self.shadowed: list[tuple[str, Type | None, bool]] = []  # how to undo each binding
        self.addresses: set[str] = set()  # the innermost lambda's own; it may capture no other
        self.labels: dict[str, f.Block | f.Loop | f.Compute] = {}
        self.result: Type = UNIT

    def check_function(self, function: f.Function) -> None:
        for region in function.regions:
            self.bind(region.name, REGION, function)
        self.code([*function.captures, *function.params], function)

    def code(self, params: Sequence[f.Param], owner: f.Function | f.Lambda) -> None:
        outer = self.labels, self.result, self.addresses
        self.labels, self.result, self.addresses = {}, unplaced(owner.result), set()
        if is_second_class(self.well_formed(self.result, owner)):
            raise Violation("an address or slice cannot be returned", owner)
        self.scope(owner.body, params)
        if reaches_end(owner.body):
            raise Violation("this body can reach its end without returning", owner)
        self.labels, self.result, self.addresses = outer

    def well_formed(self, type_: Type, user: Node) -> Type:
        return self.types.check(type_, user)

    def variable(self, name: str, user: Node) -> Type:
        type_ = super().variable(name, user)
        if is_second_class(type_) and name not in self.addresses:
            raise Violation(f"a closure cannot capture the address '{name}'", user)
        return type_

    def bind(self, name: str, type_: Type, owner: Node, mutable: bool = False) -> None:
        self.shadowed.append((name, self.variables.get(name), name in self.mutable))
        self.variables[name] = type_ = self.well_formed(unplaced(type_), owner)
        (self.mutable.add if mutable else self.mutable.discard)(name)
        if is_second_class(type_):
            self.addresses.add(name)

    def unbind_to(self, depth: int) -> None:
        while len(self.shadowed) > depth:
            name, type_, mutable = self.shadowed.pop()
            (self.mutable.add if mutable else self.mutable.discard)(name)
            if type_ is None:
                del self.variables[name]
            else:
                self.variables[name] = type_

    def scope(
        self, body: Sequence[f.Stmt], params: Sequence[f.Param] = (), result: f.Expr | None = None
    ) -> Type:
        depth = len(self.shadowed)
        for param in params:
            self.bind(param.name, param.type, param)
        for statement in body:
            try:
                self.statement(statement)
            except Violation as violation:
                violation.node = violation.node or statement
                raise
        type_ = self.check(result) if result else UNIT
        self.unbind_to(depth)
        return type_

    def labelled(self, owner: f.Block | f.Loop | f.Compute) -> None:
        outer = self.labels.get(owner.label)
        self.labels[owner.label] = owner
        self.scope(owner.body)
        del self.labels[owner.label]
        if outer:
            self.labels[owner.label] = outer

    def nested(self, e: f.Seq | f.Compute | f.Lambda) -> Type:
        if isinstance(e, f.Seq):
            return self.scope(e.body, result=e.result)
        if isinstance(e, f.Lambda):
            self.region(e.region, e)
            self.code(e.params, e)
        else:
            self.labelled(e)
            if reaches_end(e.body):
                raise Violation("this body can reach its end without yielding", e)
        return self.well_formed(self.of(e), e)

    def statement(self, s: f.Stmt) -> None:
        match s:
            case f.Let():
                self.expect(s.value, unplaced(s.type), s)
                self.bind(s.name, s.type, s)
            case f.Assign():
                self.assignment(s)
            case f.If():
                self.expect(s.test, BOOL, s)
                self.scope(s.then)
                self.scope(s.otherwise)
            case f.Declare():
                self.bind(s.name, s.type, s, mutable=True)
            case f.Return():
                self.expect(s.value, self.result, s)
            case f.Do():
                self.check(s.value)
            case f.Block() | f.Loop():
                self.labelled(s)
            case f.Break() | f.Continue() | f.Yield():
                self.jump(s)
            case f.Switch():
                self.switch(s)
            case TailCall():
                self.expect(s.call, self.result, s)
            case f.LetRec():
                self.recursive(s)
            case f.Throw():
                self.expect(s.value, self.exception_type(s), s)
            case f.Try():
                if unplaced(s.caught.type) is not self.exception_type(s):
                    raise Violation("a handler catches the program's exception type", s)
                self.scope(s.body)
                self.scope(s.handler, [s.caught])
            case f.Region():
                self.scope(s.body, [f.Param(s.name, REGION)])
            case LocalRegions():
                for region in s.regions:
                    self.bind(region.name, REGION, s)
            case OpenRegion():
                self.bind(s.name, REGION, s)
            case CloseRegion() | ResetRegion() | Keep():
                self.region(s.name, s)

    def assignment(self, s: f.Assign) -> None:
        self.expect(s.value, self.place(s.place, s), s)
        place, root = s.place, self.root(s.place)
        if isinstance(root, f.Var) and root.name not in self.mutable:
            raise Violation(f"'{root.name}' is immutable", s)
        member = isinstance(place, f.Field) and self.member(self.of(place.subject), place)
        if member and member.fixed is not None:
            raise Violation(f"the member '{member.name}' is fixed", s)

    def jump(self, s: f.Break | f.Continue | f.Yield) -> None:
        match s, self.labels.get(s.label):
            case f.Yield(_, value), f.Compute(_, type_):
                self.expect(value, type_, s)
            case (f.Break(), f.Block() | f.Loop()) | (f.Continue(), f.Loop()):
                pass
            case _:
                raise Violation(f"'{s.label}' labels nothing here that takes this jump", s)

    def switch(self, s: f.Switch) -> None:
        subject = self.one_of(s.subject, (IntType, DataType), s)
        variants = (
            self.program.data_named[subject.name].variant if isinstance(subject, DataType) else {}
        )
        seen: set[int | str] = set()
        for case in s.cases:
            for key in case.keys:
                if isinstance(key, f.Int):
                    self.expect(key, subject, s)
                elif key.name not in variants:
                    raise Violation(f"{subject!r} has no variant '{key.name}'", s)
                value = key.value if isinstance(key, f.Int) else key.name
                if value in seen:
                    raise Violation(f"two cases list {value}", s)
                seen.add(value)
            self.scope(case.body)
        if not s.cases:
            raise Violation("a switch needs a case", s)

    def recursive(self, s: f.LetRec) -> None:
        for binding in s.bindings:
            if not isinstance(binding.value, f.Lambda | Closure):
                raise Violation("only closures can be recursive", binding)
            self.bind(binding.name, binding.type, binding)
        for binding in s.bindings:
            self.expect(binding.value, unplaced(binding.type), binding)

    def exception_type(self, user: Node) -> Type:
        if self.program.exception is None:
            raise Violation("the program declares no exception type", user)
        return self.program.exception
