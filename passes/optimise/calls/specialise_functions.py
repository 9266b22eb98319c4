"""Copy a higher-order function for the very closure that it is given, and call that one directly.

    (let add ... (lambda [(x i64)] ... n ...))       (function main.add [(x i64) (n i64)] ...)
    (call map add list)                        =>    (function map.1 [(list List) (n i64)] ...
                                                       (call main.add head n) ...)
                                                     (call map.1 list n)

The closure's captures travel as arguments, so it is never built, and its code can be inlined. This
is done only for parameters that are just called, so a copy never needs the closure itself.
"""

from collections.abc import Sequence
from typing import NamedTuple

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.captures import captures_of
from languages.core.late_forms import TailCall
from languages.core.type_of import Types
from languages.core.types import REGION
from nanopass import NameSupply, contains, find, replace, top_down
from passes.core.core_pass import CorePass
from passes.optimise.calls.called_parameters import called_parameters
from passes.optimise.calls.copying import size_of

MAX_SIZE = 150  # statements of a function that is copied
MAX_CAPTURES = 6
MAX_DEPTH = 3  # copies made for closures in copies: some recursions would never run out of them


class Known(NamedTuple):
    """A closure, as a top-level function and the variables that follow its arguments."""

    code: str
    captures: Sequence[f.Param]


class Job(NamedTuple):
    """A function to rewrite: an original, or a copy in which some closures are known."""

    function: f.Function
    known: dict[str, Known]
    depth: int


class SpecialiseFunctions(CorePass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        small = [each for each in program.functions if size_of(each) <= MAX_SIZE]
        self.called = called_parameters(small) if contains(program, f.Lambda) else set()
        if not self.called:
            return program
        self.whole = program
        self.copies: dict[object, str] = {}
        self.pending = [Job(function, {}, 0) for function in program.functions]
        functions: list[f.Function] = []
        for function, known, depth in self.pending:  # the list grows meanwhile
            self.known, self.depth = known, depth
            self.lifted: list[f.Function] = []
            functions += [self.rewrite(function), *self.lifted]
        return replace(program, functions=functions)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        if not self.known and not contains(function, f.Lambda):
            return function
        self.owner, self.types = function.name, Types(self.whole, function)
        self.lent = {
            argument.name
            for call in find(function, f.Call)
            for position, argument in enumerate(call.arguments)
            if isinstance(argument, f.Var) and (call.function, position) in self.called
        }
        return self.descend(function)

    @top_down
    def recursive(self, s: f.LetRec) -> f.Stmt:
        return self.descend_values(s)

    @top_down
    def definition(self, s: f.Let) -> f.Stmt:
        s = self.descend(s)
        e = s.value
        if not isinstance(e, f.Lambda) or s.name not in self.lent or self.depth >= MAX_DEPTH:
            return s
        captures = [f.Param(name, self.types.variables[name]) for name in captures_of(e)]
        if len(captures) > MAX_CAPTURES or any(each.type is REGION for each in captures):
            return s
        code = self.function_names.claim(f"{self.owner}.{s.name}")
        self.lifted.append(f.Function(code, [*e.params, *captures], e.result, e.body))
        self.known[s.name] = Known(code, captures)
        params = [f.Param(self.fresh(param.name), param.type) for param in e.params]
        body = [TailCall(f.Call(code, _variables([*params, *captures])))]
        return replace(s, value=replace(e, params=params, body=body))

    @top_down
    def application(self, e: f.Apply) -> f.Expr:
        if isinstance(e.closure, f.Var) and (known := self.known.get(e.closure.name)):
            return f.Call(known.code, [*e.arguments, *_variables(known.captures)])
        return e

    @top_down
    def call(self, e: f.Call) -> f.Expr:
        given = {
            position: self.known[argument.name]
            for position, argument in enumerate(e.arguments)
            if isinstance(argument, f.Var) and argument.name in self.known
            if (e.function, position) in self.called
        }
        if not given:
            return e
        kept = [argument for position, argument in enumerate(e.arguments) if position not in given]
        captures = [capture for known in given.values() for capture in known.captures]
        copy = self.copy(self.whole.function_named[e.function], given)
        return replace(e, function=copy, arguments=[*kept, *_variables(captures)])

    def copy(self, original: f.Function, given: dict[int, Known]) -> str:
        key = original.name, tuple((position, known.code) for position, known in given.items())
        if key not in self.copies:
            self.copies[key] = self.function_names.fresh(original.name)
            names, known = NameSupply(original), {}
            for position, (code, captures) in given.items():
                renamed = [f.Param(names.claim(each.name), each.type) for each in captures]
                known[original.params[position].name] = Known(code, renamed)
            params = [param for param in original.params if param.name not in known]
            params += [capture for each in known.values() for capture in each.captures]
            copy = replace(original, name=self.copies[key], params=params)
            self.pending.append(Job(copy, known, self.depth + 1))
        return self.copies[key]


def _variables(params: Sequence[f.Param]) -> list[f.Expr]:
    return [f.Var(param.name) for param in params]
