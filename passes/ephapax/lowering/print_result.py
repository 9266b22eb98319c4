"""Add an entry function that calls `main` and prints its result.

    fn main(): (I32, Bool)    =>    fn print-main(): () =
                                      let result = main() in
                                      "("; print_i32(result.0); ", "; print_bool(result.1); ")\\n"

Compiled values do not know their types, so the printing code is made here from the result's type.
A `main` that returns a unit prints nothing, and remains the entry.
"""

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import Builtin
from languages.ephapax.checker.calls import signature_of
from languages.ephapax.checker.declarations import main_of
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.stages.printing import PRINTING
from languages.ephapax.type_of import type_of
from nanopass import NameSupply, Pass, at
from passes.ephapax.lowering.temporaries import declare, hold

_PRINTERS: dict[t.Type, Builtin] = {
    t.I32: Builtin.PRINT_I32,
    t.I64: Builtin.PRINT_I64,
    t.F32: Builtin.PRINT_F32,
    t.F64: Builtin.PRINT_F64,
    t.BOOL: Builtin.PRINT_BOOL,
}


class PrintResult(Pass, source=CHECKED, target=PRINTING):
    def run(self, program: f.Program) -> f.Program:
        main = main_of(program)
        if main.result is t.UNIT:
            return program
        name = NameSupply(taken=program.function_named).claim("print-main")
        self.names = NameSupply()
        with at(main.span):
            call = f.Apply(f.FunctionName(main.name, signature_of(main)), [f.Unit()])
            statement, result = hold("result", call)
            body = f.Block([statement, *self.printing(result)], f.WriteText("\n"))
            entry = f.Function(name, [f.Variable(self.fresh("unit"), t.UNIT)], t.UNIT, body)
        return f.Program([*program.declarations, entry], name)

    def printing(self, value: f.Expr) -> list[f.Stmt]:
        """Statements that print `value`, which has no effects."""
        match type_ := type_of(value):
            case t.PairType() if not isinstance(value, f.Local):
                statement, pair = hold(self.fresh("pair"), value)
                return [statement, *self.printing(pair)]
            case t.PairType():
                first, second = [self.printing(f.Project(each, value)) for each in f.Component]
                return [_text("("), *first, _text(", "), *second, _text(")")]
            case t.SumType(left, right):
                return [f.Do(f.Case(value, self.arm("inl", left), self.arm("inr", right)))]
            case t.FunctionType():
                return [_text("<fn>")]
            case t.IntType() | t.FloatType() | t.BoolType():
                return [f.Do(f.BuiltinCall(_PRINTERS[type_], [value]))]
        return [_text("()")]

    def arm(self, tag: str, type_: t.Type) -> f.Arm:
        variable, value = declare(self.fresh(tag), type_)
        return f.Arm(variable, f.Block([_text(f"{tag}("), *self.printing(value)], f.WriteText(")")))


def _text(text: str) -> f.Stmt:
    return f.Do(f.WriteText(text))
