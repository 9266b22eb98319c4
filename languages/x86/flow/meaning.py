"""What a flow graph means: a structured Low program, which Low's interpreter then runs.

Each block follows the end of a Low `block` of its name, so a forward jump is a `break`. A backward
jump notes its target and restarts one loop around them all.
"""

from languages.low import forms as low
from languages.low.forms import Operator, Type
from languages.low.interpreter.run import run as run_low
from languages.x86.flow import forms as f
from nanopass import Machine, NameSupply, located

I64 = Type.I64


def run(program: f.Program, machine: Machine) -> int:
    functions = [_Structurer(function).structured() for function in program.functions]
    return run_low(low.Program(program.entry, I64, program.data, functions), machine)


class _Structurer:
    def __init__(self, function: f.Function) -> None:
        self.function = function
        self.position = {label: n for n, label in enumerate(function.graph)}
        names = NameSupply(taken=[*function.graph, *function.types])
        self.loop, self.next = names.fresh("again"), names.fresh("next")
        self.current = 0

    def structured(self) -> low.Function:
        function = self.function
        cases = [low.Case([n], [low.Break(label)]) for label, n in self.position.items()]
        body: list[low.Stmt] = [low.Switch(I64, low.Var(self.next), cases)]
        for block in function.blocks:
            self.current = self.position[block.label]
            statements = [_statement(each) for each in block.body]
            body = [low.Block(block.label, body), *statements, *self.exit(block.exit)]
        body = [low.Set(self.next, low.Int(I64, 0)), low.Loop(self.loop, body)]
        variables = [*function.locals, low.Variable(self.next, I64)]
        return low.Function(
            function.name, function.params, function.result, body, variables, function.slots
        )

    @located
    def exit(self, exit: f.Exit) -> list[low.Stmt]:
        match exit:
            case f.Jump():
                return self.jump(exit.target)
            case f.Branch():
                return [low.If(exit.test, self.jump(exit.then), self.jump(exit.otherwise))]
            case f.Switch():
                cases = [low.Case([case.key], self.jump(case.target)) for case in exit.cases]
                default = low.Case([], self.jump(exit.default))
                return [low.Switch(exit.type, exit.subject, [*cases, default])]
            case f.Table():
                cases = [low.Case([n], self.jump(each)) for n, each in enumerate(exit.targets)]
                return [low.Switch(I64, exit.index, [*cases, low.Case([], [low.Unreachable()])])]
        return [exit]

    def jump(self, target: str) -> list[low.Stmt]:
        if self.position[target] > self.current:
            return [low.Break(target)]
        return [low.Set(self.next, low.Int(I64, self.position[target])), low.Continue(self.loop)]


@located
def _statement(s: f.Statement) -> low.Stmt:
    if isinstance(s, f.HighProduct):
        return low.Set(s.name, _high_product(s.left, s.right, s.signed))
    if isinstance(s, f.Choose):
        return low.If(s.test, _assignment(s.name, s.then), _assignment(s.name, s.otherwise))
    return s


def _assignment(name: str, value: low.Expr) -> list[low.Stmt]:
    """A variable that keeps its value need not have one yet."""
    return [] if isinstance(value, low.Var) and value.name == name else [low.Set(name, value)]


def _high_product(a: low.Expr, b: low.Expr, signed: bool) -> low.Expr:
    """Long multiplication, with digits of 32 bits."""

    def apply(operator: Operator, left: low.Expr, right: low.Expr | int) -> low.Expr:
        return low.Binary(
            operator, I64, left, low.Int(I64, right) if isinstance(right, int) else right
        )

    def upper(e: low.Expr) -> low.Expr:
        return apply(Operator.SHR_U, e, 32)

    def lower(e: low.Expr) -> low.Expr:
        return apply(Operator.AND, e, 0xFFFF_FFFF)

    def multiply_add(left: low.Expr, right: low.Expr, carry: low.Expr) -> low.Expr:
        return apply(Operator.ADD, apply(Operator.MUL, left, right), carry)

    first = multiply_add(upper(a), lower(b), upper(apply(Operator.MUL, lower(a), lower(b))))
    second = multiply_add(lower(a), upper(b), lower(first))
    high = multiply_add(upper(a), upper(b), apply(Operator.ADD, upper(first), upper(second)))
    for factor, other in [(a, b), (b, a)] if signed else []:
        if_negative = apply(Operator.AND, apply(Operator.SHR, factor, 63), other)
        high = apply(Operator.SUB, high, if_negative)
    return high
