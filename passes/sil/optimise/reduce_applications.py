r"""Carry out each `withenv` of a known pair at compile time, and build only the pairs that last.

    (\x -> left x) (right env)    =>    (left (right env))
    f a                           =>    (run (left f) (pair a (right f)))

An application builds four pairs only to take them apart again. This pass evaluates each function
on symbolic values: a pair is remembered and not built, `left` and `right` pick from it, and known
code is inlined or called by name. Effects and unknown calls stay, in their order.
"""

from collections.abc import Sequence

from languages.sil import forms as f
from languages.sil.lowered.forms import Bind, Call, CodeOf, Constant, Function, Global, Local, Run
from languages.sil.lowered.functions import FUNCTIONS, functions_named_in, functions_of, is_constant
from nanopass import NameSupply, Pass, contains, located, replace, top_down
from passes.sil.optimise.inlining import Inlining
from passes.sil.optimise.paths import path_functions
from passes.sil.optimise.symbolic import Residue, Symbolic, Unbuilt, is_zero
from passes.sil.optimise.unused_pairs import without_unused_pairs

Frame = dict[str, Symbolic]

_FREE_DEPTH = 3  # pairs of code this shallow, like an application's own, are always run


class ReduceApplications(Pass, source=FUNCTIONS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        """Only the functions that are still needed afterwards are reduced, and kept."""
        self.functions = functions_of(program)
        self.paths = path_functions(self.functions.values())
        self.inlining = Inlining(program)
        kept: dict[str, f.Declaration] = {
            each.name: each for each in program.definitions if isinstance(each, Constant)
        }
        pending = functions_named_in([program.main, *kept.values()])
        while pending:
            if (name := pending.pop()) not in kept:
                kept[name] = self.reduce(self.functions[name])
                pending += functions_named_in(kept[name])
        in_order = [kept[each.name] for each in program.definitions if each.name in kept]
        return f.Program(in_order, program.main)

    @located
    def reduce(self, function: Function) -> Function:
        self.residue = Residue(NameSupply(taken=function.params))
        self.inlining.start(function)
        frame: Frame = {param: Local(param) for param in function.params}
        return without_unused_pairs(replace(function, body=self.block(function.body, frame)))

    def block(self, e: f.Expr, frame: Frame) -> f.Expr:
        return self.residue.block(lambda: self.evaluate(e, frame))

    @located
    def evaluate(self, e: f.Expr, frame: Frame) -> Symbolic:
        residue = self.residue
        match e:
            case Local():
                return frame[e.name]
            case f.Left() | f.Right():
                return residue.half(type(e), self.evaluate(e.operand, frame))
            case f.Pair() if not is_constant(e):
                return residue.pair(self.evaluate(e.left, frame), self.evaluate(e.right, frame))
            case f.WithEnv():
                operand = self.evaluate(e.operand, frame)
                if isinstance(operand, Unbuilt | f.Pair):
                    return self.run_code(operand.left, operand.right)
                return residue.emit(f.WithEnv(operand))
            case Run():
                code = self.evaluate(e.code, frame)
                return self.run_code(code, self.evaluate(e.environment, frame))
            case Call():
                return self.call(e.function, [self.evaluate(each, frame) for each in e.arguments])
            case f.If():
                return self.choose(e, self.evaluate(e.test, frame), frame)
            case f.Trace() | f.Abort():
                return residue.emit(type(e)(residue.build(self.evaluate(e.operand, frame))))
            case Bind():
                for binding in e.bindings:
                    frame[binding.name] = self.evaluate(binding.value, frame)
                return self.evaluate(e.body, frame)
        return e

    def choose(self, e: f.If, test: Symbolic, frame: Frame) -> Symbolic:
        if is_zero(test) is not None:
            return self.evaluate(e.otherwise if is_zero(test) else e.then, frame)
        then, otherwise = self.block(e.then, frame), self.block(e.otherwise, frame)
        return self.residue.emit(f.If(self.residue.build(test), then, otherwise))

    def run_code(self, code: Symbolic, environment: Symbolic, depth: int = 0) -> Symbolic:
        if isinstance(code, CodeOf):
            return self.call(code.name, [environment])
        if isinstance(code, f.Expr) and is_constant(code) and not contains(code, CodeOf, Global):
            return code  # data without code evaluates to itself
        if isinstance(code, Unbuilt | f.Pair) and self.may_unfold(depth):
            left = self.run_code(code.left, environment, depth + 1)
            return self.residue.pair(left, self.run_code(code.right, environment, depth + 1))
        return self.residue.emit(Run(self.residue.build(code), self.residue.build(environment)))

    def may_unfold(self, depth: int) -> bool:
        return depth < _FREE_DEPTH or self.inlining.may_copy(1)

    def call(self, name: str, arguments: Sequence[Symbolic]) -> Symbolic:
        if name in self.paths:
            return self.residue.fetch_once((name, *arguments), lambda: self.enter(name, arguments))
        return self.enter(name, arguments)

    def enter(self, name: str, arguments: Sequence[Symbolic]) -> Symbolic:
        if not self.inlining.enter(name):
            return self.residue.emit(Call(name, [self.residue.build(each) for each in arguments]))
        function = self.functions[name]
        result = self.evaluate(function.body, dict(zip(function.params, arguments, strict=True)))
        self.inlining.leave(name)
        return result
