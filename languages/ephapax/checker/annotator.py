"""The typing judgement R; Γ ⊢ e : T, which writes what it finds into the program.

Parameters have written types, so every type follows from the parts and nothing is unified. How
often a variable is used is no concern here. Annotating a correctly typed function changes nothing,
which makes this the validator of the typed languages too.
"""

from collections.abc import Iterable, Sequence

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.checker import calls
from languages.ephapax.checker.escapes import refuse_escapes
from languages.ephapax.checker.mismatches import expect, wrong_kind
from languages.ephapax.checker.operands import check_branches, check_operands
from languages.ephapax.type_of import type_of
from languages.wording import written_name
from nanopass import Note, Rejection, Span, at, contains, located, replace


def annotate(function: f.Function, program: f.Program) -> f.Function:
    with at(function.span):
        return _Annotator(program).function(function)


class _Annotator:
    def __init__(self, program: f.Program) -> None:
        self.functions = program.function_named
        self.active: dict[str, Span | None] = {}  # R: each region, and where it comes from
        self.variables: dict[str, tuple[f.Variable, int]] = {}  # Γ, with each binder's `depth`
        self.depth = 0  # the number of lambdas around the current expression
        self.reach = 0  # the least depth of a linear variable that the current lambda mentions

    def function(self, function: f.Function) -> f.Function:
        regions = t.regions_in(t.within_limit(calls.signature_of(function)))
        self.active = dict.fromkeys(regions, function.span)
        params = [self.bind(param, self.written(param.type)) for param in function.params]
        body = self.expression(function.body)
        if function.result is not t.INFERRED:
            expect(body, function.result, f"the result of '{function.name}'")
        elif t.regions_in(type_of(body)):
            refuse_escapes(body)  # now, or the region would enter the signature as a parameter
        return replace(function, params=params, result=type_of(body), body=body, regions=regions)

    @located
    def expression(self, e: f.Expr) -> f.Expr:
        match e:
            case f.Local():
                return replace(e, type=self.mention(e.name))
            case f.Var():
                return f.Local(e.name, self.mention(e.name))
            case f.Borrow():
                return self.borrow(e)
            case f.Block():
                return self.block(e)
            case f.Apply():
                return self.application(e)
            case f.FunctionName():
                return self.function_name(e, [])
            case f.Call():
                self.require_active(e.regions)
                call = e.map_children(self.operand)
                return calls.check_direct_call(call, self.function_named(e.function))
            case f.Lambda():
                return self.lambda_(e)
            case f.Case():
                return self.case(e)
            case f.Region():
                return self.region(e)
            case f.Ascribe():
                wanted, value = self.written(e.type), self.expression(e.value)
                expect(value, wanted, "as its 'let' says, the value")
                return value
            case f.Inject():
                e = replace(e, other=self.written(e.other), value=self.expression(e.value))
                t.within_limit(type_of(e))
                return e
            case f.NewString():
                self.require_active([e.region])
                return e
        e = e.map_children(self.operand)
        check_operands(e)
        return e

    def operand(self, child: f.Expr | t.Type) -> f.Expr | t.Type:
        return self.expression(child) if isinstance(child, f.Expr) else child

    def bind(self, variable: f.Variable, type_: t.Type) -> f.Variable:
        variable = replace(variable, type=type_, linear=variable.linear or t.is_linear(type_))
        self.variables[variable.name] = variable, self.depth
        return variable

    def mention(self, name: str) -> t.Type:
        if name not in self.variables:
            raise Rejection(f"the variable '{name}' is not in scope")
        variable, depth = self.variables[name]
        if variable.linear:
            self.reach = min(self.reach, depth)
        return variable.type

    def borrow(self, e: f.Borrow) -> f.Expr:
        type_ = self.mention(e.name)
        if isinstance(type_, t.BorrowType):
            raise Rejection(f"'{written_name(e.name)}' is already a borrow; leave out the '&'")
        return replace(e, type=type_)

    def block(self, e: f.Block) -> f.Expr:
        outer = len(self.variables)
        statements = [self.statement(statement) for statement in e.statements]
        result = self.expression(e.result)
        while len(self.variables) > outer:
            self.variables.popitem()
        return replace(e, statements=statements, result=result)

    def statement(self, s: f.Stmt) -> f.Stmt:
        if isinstance(s, f.Bind):
            value = self.expression(s.value)
            return replace(s, variable=self.bind(s.variable, type_of(value)), value=value)
        if isinstance(s, f.Unpack):
            value = self.expression(s.value)
            if not isinstance(pair := type_of(value), t.PairType):
                raise wrong_kind(value, "only a pair can be taken apart")
            first, second = self.bind(s.first, pair.first), self.bind(s.second, pair.second)
            return replace(s, first=first, second=second, value=value)
        return s.map_children(self.expression)

    def application(self, e: f.Apply) -> f.Expr:
        named = e.function if isinstance(e.function, f.FunctionName) else None
        callee = named or self.expression(e.function)
        arguments = [self.expression(argument) for argument in e.arguments]
        if named:
            callee = self.function_name(named, arguments)
        calls.check_application(callee, arguments)
        return replace(e, function=callee, arguments=arguments)

    @located
    def function_name(self, e: f.FunctionName, arguments: Sequence[f.Expr]) -> f.Expr:
        return calls.instantiate(e, self.function_named(e.name), arguments, self.active)

    def function_named(self, name: str) -> f.Function:
        if name not in self.functions:
            raise Rejection(f"there is no function '{name}'")
        return self.functions[name]

    def lambda_(self, e: f.Lambda) -> f.Expr:
        outer_reach = self.reach
        self.reach = self.depth = self.depth + 1
        with at(e.param.span):
            param = self.bind(e.param, self.written(e.param.type))
        body = self.expression(e.body)
        self.variables.popitem()
        e = replace(e, param=param, body=body, one_shot=self.reach < self.depth)
        self.reach, self.depth = min(self.reach, outer_reach), self.depth - 1
        t.within_limit(type_of(e))
        return e

    def case(self, e: f.Case) -> f.Expr:
        subject = self.expression(e.subject)
        if not isinstance(sum_ := type_of(subject), t.SumType):
            raise wrong_kind(subject, "'case' takes a sum")
        left, right = self.arm(e.left, sum_.left), self.arm(e.right, sum_.right)
        check_branches(left.body, right.body)
        return replace(e, subject=subject, left=left, right=right)

    def arm(self, arm: f.Arm, type_: t.Type) -> f.Arm:
        arm = replace(arm, variable=self.bind(arm.variable, type_), body=self.expression(arm.body))
        self.variables.popitem()
        return arm

    def region(self, e: f.Region) -> f.Expr:
        if e.name in self.active:
            note = Note(f"'{e.name}' comes from here", self.active[e.name])
            raise Rejection(f"a region named '{e.name}' is already active", notes=[note])
        self.active[e.name] = e.span
        body = self.expression(e.body)
        del self.active[e.name]
        return replace(e, body=body)

    def written(self, type_: t.Type) -> t.Type:
        if contains(type_, t.Inferred):
            raise Rejection("this type must be written out")
        self.require_active(t.regions_in(type_))
        return type_

    def require_active(self, regions: Iterable[str]) -> None:
        for region in regions:
            if region not in self.active:
                mend = f"open it with 'region {region} {{ ... }}', or name it in the signature"
                raise Rejection(f"the region '{region}' is not active here", notes=[Note(mend)])
