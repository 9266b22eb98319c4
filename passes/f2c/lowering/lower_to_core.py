"""Translate to Core, and print the program's result.

    (define f (fun [(n int)] int []              (function f [(n i64)] i64
      (block [] (tail (call g (inc n))))))  =>     [(return (call g (add n (i64 1))))])

The top level becomes a function like the others, so that its tail call is one too.
"""

from pathlib import Path

from languages.core import forms as c
from languages.core.build import reachable, read_support
from languages.core.core import CORE
from languages.core.types import I32, I64, word_type
from languages.f2c import forms as f
from languages.f2c.frames import captures_in
from languages.f2c.late_forms import DeclareGlobal, Define, HoistedProgram
from languages.f2c.stages.hoisted import HOISTED
from languages.f2c.type_of import Types
from languages.f2c.types import ListType, Type
from nanopass import Pass, at, contains, find, located, top_down
from passes.f2c.lowering import core_values

# No F2C name has a hyphen.
ENTRY, TOP_LEVEL, RESULT = "show-result", "top-level", "the-result"


class LowerToCore(Pass, source=HOISTED, target=CORE, consumes=[Type, f.Block, f.Param]):
    @top_down
    def program(self, program: HoistedProgram) -> c.Program:
        self.types, self.core_types = Types(program), core_values.CoreTypes()
        self.captures = captures_in(program)
        self.hoisted = {each.name for each in program.functions}
        self.globals = {s.name: c.Global(s.name, I64) for s in find(program, DeclareGlobal)}
        word = word_type(self.options.word_size)
        lists = read_support(Path(__file__).with_name("lists.core"), word)
        functions = [*map(self.hoisted_function, program.functions), *self.entry(program)]
        functions = reachable([*functions, *lists.functions], ENTRY)
        data = lists.data if contains(program, f.Nil, ListType) else []
        return c.Program(ENTRY, word, data, list(self.globals.values()), functions)

    def entry(self, program: HoistedProgram) -> list[c.Function]:
        result = self.core_types.of(program.result)
        top_level = c.Function(TOP_LEVEL, [], result, self.block(program.body))
        with at(program.body.ending.span):  # the statement that gives what is shown
            compute = c.Let(RESULT, result, c.Call(TOP_LEVEL, []))
            show = core_values.observation(c.Var(RESULT), program.result, program.was_abstraction)
            entry = c.Function(ENTRY, [], I32, [compute, *show, c.Return(c.Int(I32, 0))])
        return [top_level, entry]

    @located
    def hoisted_function(self, s: Define) -> c.Function:
        closure = self.function(s.function)
        return c.Function(s.name, closure.params, closure.result, closure.body)

    def block(self, block: f.Block) -> tuple[c.Stmt, ...]:
        return self.all_into(c.Stmt, [*block.declarations, block.ending])

    def value(self, e: f.Expr | f.Call) -> c.Expr:
        return self.into(c.Expr, e)

    @located
    def variable(self, name: str, value: f.Expr | f.Call) -> c.Let:
        return c.Let(name, self.core_types.of(self.types.variables[name]), self.value(value))

    @top_down
    def declaration(self, s: f.Declare) -> c.Stmt:
        return self.variable(s.name, s.value)

    @top_down
    def global_(self, s: DeclareGlobal) -> c.Stmt:
        return c.Assign(c.GlobalVar(s.name), self.value(s.value))

    @top_down
    def definition(self, s: Define) -> c.Stmt:
        let = self.variable(s.name, s.function)
        return c.LetRec([let]) if s.name in self.captures[s.function] else let

    @top_down
    def return_(self, s: f.Return) -> list[c.Stmt]:
        value = self.value(s.value)
        if not isinstance(value, c.Call | c.Seq):
            return [c.Return(value)]
        # `return length(l)` is no tail call; as one, it would keep `l` from dying with this frame.
        result = c.Let(RESULT, self.core_types.of(self.types.of(s.value)), value)
        return [result, c.Return(c.Var(RESULT))]

    @top_down
    def tail_call(self, s: f.TailCall) -> c.Stmt:
        return c.Return(self.value(s.value))

    @top_down
    def if_(self, s: f.If) -> c.Stmt:
        test = core_values.is_true(self.value(s.test))
        return c.If(test, self.block(s.then), self.block(s.otherwise))

    @top_down
    def call(self, e: f.Call) -> c.Expr:
        if isinstance(e.callee, f.Var) and e.callee.name in self.hoisted:
            return c.Call(e.callee.name, self.all_into(c.Expr, e.arguments))
        return c.Apply(self.value(e.callee), self.all_into(c.Expr, e.arguments))

    @top_down
    def read(self, e: f.Var) -> c.Expr:
        return c.GlobalVar(e.name) if e.name in self.globals else c.Var(e.name)

    @top_down
    def number(self, e: f.Number) -> c.Expr:
        return c.Int(I64, e.value)

    @top_down
    def nil(self, e: f.Nil) -> c.Expr:
        return core_values.nil()

    @top_down
    def operation(self, e: f.Operation) -> c.Expr:
        return core_values.operation(e.operator, self.all_into(c.Expr, e.operands))

    @top_down
    def let(self, e: f.Let) -> c.Expr:
        lets = []
        rest: f.Expr = e
        while isinstance(rest, f.Let):
            lets.append(self.variable(rest.name, rest.value))
            rest = rest.body
        return c.Seq(lets, self.value(rest))

    @top_down
    def fix(self, e: f.Fix) -> c.Expr:
        return c.Seq([c.LetRec([self.variable(e.name, e.body)])], c.Var(e.name))

    @top_down
    def function(self, e: f.Function) -> c.Lambda:
        params = [c.Param(each.name, self.core_types.of(each.type)) for each in e.params]
        return c.Lambda(params, self.core_types.of(e.result), self.block(e.body))
