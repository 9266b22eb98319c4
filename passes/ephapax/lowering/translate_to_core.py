"""Translate to Core, keeping the regions that the user wrote.

    region r { String.new@r("hi") ... }
    =>
    (region @r (let string.1 (vector u8) (new-vector u8 (u64 2) :region @r)) ...)

Every string is allocated in the region that its type names, and a function takes the regions of its
signature as parameters. Closures get no region here: region inference finds them one.
"""

from pathlib import Path

from languages.core import forms as c
from languages.core import types as core
from languages.core.build import primitive, reachable, read_support, write_text
from languages.core.core import CORE
from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import Builtin
from languages.ephapax.stages.saturated import SATURATED
from languages.ephapax.type_of import type_of
from nanopass import Pass, located, top_down
from passes.ephapax.lowering.core_builtins import CoreBuiltins
from passes.ephapax.lowering.core_types import PAYLOAD, CoreTypes, region_variable

_ENTRY = "%start"
_SUPPORT = Path(__file__).with_name("support.core")


class TranslateToCore(Pass, source=SATURATED, target=CORE, consumes=[t.Type]):
    @top_down
    def program(self, program: f.Program) -> c.Program:
        self.word = core.word_type(self.options.word_size)
        self.types = CoreTypes()
        start = [c.Do(c.Call(program.entry, [c.Unit()])), c.Return(c.Int(core.I32, 0))]
        functions = [
            *self.all_into(c.Function, program.functions),
            c.Function(_ENTRY, [], core.I32, start),
            *read_support(_SUPPORT, self.word).functions,
        ]
        used = reachable(functions, _ENTRY, *program.function_named)
        return c.Program(_ENTRY, self.word, self.types.data, [], used)

    @top_down
    def function(self, function: f.Function) -> c.Function:
        self.builtins = CoreBuiltins(self.word, self.names)
        params = [self.param(param) for param in function.params]
        regions = [c.RegionParam(region_variable(region)) for region in function.regions]
        result = self.types.of(function.result)
        return c.Function(function.name, params, result, self.returning(function.body), regions)

    @top_down
    def closure(self, e: f.Lambda) -> c.Expr:
        return c.Lambda([self.param(e.param)], self.type_of(e.body), self.returning(e.body))

    @top_down
    def call(self, e: f.Call) -> c.Expr:
        regions = [region_variable(region) for region in e.regions]
        return c.Call(e.function, self.all_into(c.Expr, e.arguments), regions)

    @top_down
    def application(self, e: f.Apply) -> c.Expr:
        result = self.value(e.function)
        for argument in e.arguments:
            result = c.Apply(result, [self.value(argument)])
        return result

    @top_down
    def block(self, e: f.Block) -> c.Expr:
        return c.Seq(self.all_into(c.Stmt, e.statements), self.value(e.result))

    @top_down
    def bind(self, s: f.Bind) -> c.Stmt:
        return c.Let(s.variable.name, self.types.of(s.variable.type), self.value(s.value))

    @top_down
    def discard(self, s: f.Do) -> list[c.Stmt]:
        statements, value = _flattened(self.value(s.value))
        return statements if isinstance(value, c.Atom) else [*statements, c.Do(value)]

    @top_down
    def conditional(self, e: f.If) -> c.Expr:
        return c.Cond(self.type_of(e), *self.all_into(c.Expr, [e.test, e.then, e.otherwise]))

    @top_down
    def case(self, e: f.Case) -> c.Expr:
        subject = c.Let(self.fresh("sum"), self.type_of(e.subject), self.value(e.subject))
        cases = []
        for side, arm in zip(f.Side, [e.left, e.right], strict=True):
            payload = c.Field(c.Var(subject.name), side.value, PAYLOAD)
            bind = c.Let(arm.variable.name, self.types.of(arm.variable.type), payload)
            body = [bind, c.Yield("case", self.value(arm.body))]
            cases.append(c.Case([c.VariantKey(side.value)], body))
        return c.Compute("case", self.type_of(e), [subject, c.Switch(c.Var(subject.name), cases)])

    @top_down
    def region(self, e: f.Region) -> c.Expr:
        region = c.Region(region_variable(e.name), [c.Yield("region", self.value(e.body))])
        return c.Compute("region", self.type_of(e), [region])

    @top_down
    def new_string(self, e: f.NewString) -> c.Expr:
        return self.builtins.new_string(e.text, region_variable(e.region))

    @top_down
    def builtin(self, e: f.BuiltinCall) -> c.Expr:
        arguments = self.all_into(c.Expr, e.arguments)
        if isinstance(result := type_of(e), t.StringType):
            build = self.builtins.concat if e.builtin is Builtin.CONCAT else self.builtins.slice
            return build(arguments, region_variable(result.region))
        return self.builtins.call(e.builtin, arguments, self.types.of(result))

    @top_down
    def pair(self, e: f.Pair) -> c.Expr:
        data = self.types.data_name(type_of(e))
        return c.Construct(data, data, [self.value(e.first), self.value(e.second)])

    @top_down
    def projection(self, e: f.Project) -> c.Expr:
        return c.Field(self.value(e.pair), self.types.data_name(type_of(e.pair)), e.component.value)

    @top_down
    def injection(self, e: f.Inject) -> c.Expr:
        return c.Construct(self.types.data_name(type_of(e)), e.side.value, [self.value(e.value)])

    @top_down
    def binary(self, e: f.Binary) -> c.Expr:
        operands = [self.value(e.left), self.value(e.right)]
        # Core's MIN / -1 wraps, where Ephapax's traps. No literal is -1.
        is_division = e.operator is f.Operator.DIV and not isinstance(e.right, f.Int)
        if is_division and isinstance(type_ := type_of(e), t.IntType):
            return c.Call(f"%divide-{type_.kind.value}", operands)
        return c.Primitive(c.Operator[e.operator.name], operands)

    @top_down
    def unary(self, e: f.Negate | f.Not) -> c.Expr:
        operator = c.Operator.NEG if isinstance(e, f.Negate) else c.Operator.NOT
        return primitive(operator, self.value(e.operand))

    @top_down
    def atom(self, e: f.Local | f.Borrow | f.Int | f.Float | f.Bool | f.Unit) -> c.Expr:
        match e:
            case f.Local() | f.Borrow():
                return c.Var(e.name)
            case f.Int():
                return c.Int(core.I32 if e.type is t.I32 else core.I64, e.value)
            case f.Float():
                return c.Float(core.F32 if e.type is t.F32 else core.F64, e.value)
        return c.Bool(e.value) if isinstance(e, f.Bool) else c.Unit()

    @top_down
    def text(self, e: f.WriteText) -> c.Expr:
        return c.Seq([write_text(e.text)], c.Unit())

    @located
    def returning(self, body: f.Expr) -> list[c.Stmt]:
        statements, value = _flattened(self.value(body))
        return [*statements, c.Return(value)]

    def param(self, variable: f.Variable) -> c.Param:
        return c.Param(variable.name, self.types.of(variable.type))

    def value(self, e: f.Expr) -> c.Expr:
        return self.into(c.Expr, e)

    def type_of(self, e: f.Expr) -> core.Type:
        return self.types.of(type_of(e))


def _flattened(e: c.Expr) -> tuple[list[c.Stmt], c.Expr]:
    """The statements that `e` runs first, and what then gives its value."""
    statements: list[c.Stmt] = []
    while isinstance(e, c.Seq):
        statements += e.body
        e = e.result
    return statements, e
