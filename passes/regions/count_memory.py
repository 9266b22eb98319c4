"""Make the program count what it allocates, by region and source line, and print that as it ends.

    (let c (ref i64) (new n :region r))    =>    (assign (global %memory.line) "a.f2c:3")
                                                 (let c (ref i64) (new n :region r))
                                                 (do (call %memory.allocated r.account r 8))

An account travels beside each region's handle. The counting is Core code, in `accounts.core`, so it
works alike on every target. What support code allocates is put down to the line that called it.
"""

from collections.abc import Sequence
from pathlib import Path

from languages.core import forms as f
from languages.core.build import read_support
from languages.core.flow import expressions_of
from languages.core.late_forms import (
    CloseRegion,
    Closure,
    GlobalRegion,
    OpenRegion,
    ResetRegion,
    TailCall,
)
from languages.core.layout import VECTOR_HEADER, layout_of
from languages.core.type_of import Types
from languages.core.types import I32, I64, REGION, U8, DataType, RefType, Type
from languages.core.without_exceptions import WITHOUT_EXCEPTIONS
from nanopass import Node, replace, top_down
from passes.core.core_pass import CorePass

RECORD = DataType("%memory.account")
ACCOUNT = RefType(RECORD)
ENTRY = "%memory.entry-point"


class CountMemory(CorePass, source=WITHOUT_EXCEPTIONS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.whole, self.layout = program, layout_of(program)
        path = Path(__file__).with_name("accounts.core")
        support = read_support(path, program.word, WITHOUT_EXCEPTIONS)
        run = f.Let("status", I32, f.Call(program.entry, []))
        body = [_do("start"), run, _do("report"), f.Return(f.Var("status"))]
        entry = f.Function(ENTRY, [], I32, body)
        return replace(
            program,
            entry=ENTRY,
            data=[*program.data, *support.data],
            globals=[*program.globals, *support.globals],
            functions=[*self.rewrite_all(program.functions), *support.functions, entry],
        )

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.owner, self.types = function.name, Types(self.whole, function)
        regions = [name for name, type_ in self.types.variables.items() if type_ is REGION]
        self.accounts = {name: self.names.claim(f"{name}.account") for name in regions}
        self.before: list[f.Stmt] = []
        params, captures = self.paired(function.params), self.paired(function.captures)
        return replace(self.descend(function), params=params, captures=captures)

    def paired(self, params: Sequence[f.Param]) -> list[f.Param]:
        regions = [param.name for param in params if param.type is REGION]
        return [*params, *(f.Param(self.accounts[name], ACCOUNT) for name in regions)]

    def account(self, handle: f.Expr) -> f.Expr:
        if isinstance(handle, f.Var):
            return f.Var(self.accounts[handle.name])
        return self.named(f.GlobalVar("%memory.global"), ACCOUNT)

    def named(self, e: f.Expr, type_: Type) -> f.Expr:
        self.before.append(f.Let(name := self.fresh(), type_, e))
        return f.Var(name)

    @top_down
    def start(self, s: OpenRegion) -> list[f.Stmt]:
        label = f"{s.name} in {self.owner}" + (f", opened at {_line(s)}" if s.span else "")
        record = f.Let(self.fresh(), RECORD, f.Call("%memory.open", [f.String(U8, label)]))
        account = f.New(f.Var(record.name), on_stack=True)
        return [s, record, f.Let(self.accounts[s.name], ACCOUNT, account)]

    @top_down
    def end(self, s: CloseRegion | ResetRegion) -> list[f.Stmt]:
        return [_do("freed", f.Var(self.accounts[s.name])), s]

    @top_down
    def trap(self, s: f.Abort) -> list[f.Stmt]:
        return [_do("report"), s]

    @top_down
    def computation(self, s: f.Let | f.LetRec | f.Do | TailCall) -> list[f.Stmt]:
        self.before = []
        values = expressions_of(s)
        counts = [count for value in values for count in self.counted(value)]
        if (counts or isinstance(values[0], f.Call | f.Apply)) and self.owner[:1] != "%":
            line = f.String(U8, _line(s) if s.span else self.owner)
            self.before.append(f.Assign(f.GlobalVar("%memory.line"), line))
        if isinstance(values[0], f.System) and values[0].service is f.Service.EXIT:
            self.before.append(_do("report"))
        rewritten = self.descend_values(s)  # which may add to `before`
        return [*self.before, rewritten, *counts]

    @top_down
    def call(self, e: f.Call) -> f.Expr:
        return replace(e, arguments=self.with_accounts(e.arguments))

    @top_down
    def closure(self, e: Closure) -> f.Expr:
        return replace(e, captures=self.with_accounts(e.captures))

    def with_accounts(self, values: Sequence[f.Expr]) -> list[f.Expr]:
        return [*values, *(self.account(e) for e in values if self.types.of(e) is REGION)]

    def counted(self, e: f.Expr) -> list[f.Stmt]:
        """The call that records what `e` allocates, if it does."""
        size: f.Expr
        match e:
            case f.New(on_stack=False):
                size = f.Int(I64, max(self.layout.extent(self.types.of(e.value)).size, 1))
            case Closure(on_stack=False, captures=[_, *_]):
                code = self.whole.function_named[e.function]
                size = f.Int(I64, self.layout.closure_record(code)[1])
            case f.NewVector():
                length = self.named(f.Convert(I64, e.length), I64)
                each = f.Int(I64, self.layout.extent(e.element).size)
                elements = self.named(f.Primitive(f.Operator.MUL, [length, each]), I64)
                header = f.Int(I64, VECTOR_HEADER)
                size = self.named(f.Primitive(f.Operator.ADD, [elements, header]), I64)
            case _:
                return []
        handle = f.Var(e.region) if e.region in self.accounts and e.region else GlobalRegion()
        return [_do("allocated", self.account(handle), handle, size)]


def _do(name: str, *arguments: f.Expr) -> f.Stmt:
    return f.Do(f.Call(f"%memory.{name}", arguments))


def _line(node: Node) -> str:
    return f"{node.span.source.name}:{node.span.line}" if node.span else ""
