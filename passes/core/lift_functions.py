"""Move a local function that is called by name to the top level, and pass it what it captured.

    (function main [] i32                          (function main.add [(x i32) (n i32)] i32 ...)
      (let n i32 ...)                              (function main [] i32
      (let add ... (lambda [(x i32)] i32 ...)) =>    (let n i32 ...)
      (do (apply add (i32 1))) ...)                  (do (call main.add (i32 1) n)) ...)

Such calls need no closure, and each can give the function regions of its own. If the function is
also used as a value, a small closure that calls the lifted one stays behind.
"""

from collections.abc import Sequence
from typing import NamedTuple

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.captures import Use, captures_of, uses_in
from languages.core.flow import codes_in
from languages.core.late_forms import TailCall
from languages.core.type_of import Types
from languages.core.types import REGION
from nanopass import contains, replace, top_down
from passes.core.core_pass import CorePass

MAX_CAPTURED_BYTES = 128  # past this, passing one closure is cheaper than passing all it holds


class Lifted(NamedTuple):
    name: str
    captures: Sequence[str]


class LiftFunctions(CorePass, source=BOXED):
    @top_down
    def function(self, function: f.Function) -> list[f.Function]:
        if not contains(function, f.Lambda):
            return [function]
        self.owner = function.name
        self.types = Types(self.whole, function)
        self.uses: dict[str, Use] = {}
        for code in reversed(codes_in(function)):  # a name's binder comes last, and knows most
            self.uses |= uses_in(code)[0]
        self.lifted: dict[str, Lifted] = {}
        self.new_functions: list[f.Function] = []
        function = self.descend(function)
        return [*self.new_functions, function]

    @top_down
    def definition(self, s: f.Let | f.LetRec) -> list[f.Stmt]:
        group = s.bindings if isinstance(s, f.LetRec) else [s]
        closures = {let.name: let.value for let in group if isinstance(let.value, f.Lambda)}
        if not any(self.is_used(name, Use.CALLED) for name in closures):
            return [self.descend_values(s)]
        captures = self.captures(closures)
        sizes = [self.layout.extent(self.types.variables[name]).size for name in captures]
        if sum(sizes) > MAX_CAPTURED_BYTES:
            return [self.descend_values(s)]
        for name in closures:
            self.lifted[name] = Lifted(self.function_names.claim(f"{self.owner}.{name}"), captures)
        for name, closure in closures.items():
            self.lift(self.lifted[name], closure)
        wrappers = [
            replace(let, value=self.wrapper(self.lifted[let.name], closures[let.name]))
            for let in group
            if self.is_used(let.name, Use.VALUE)
        ]
        return [f.LetRec(wrappers)] if wrappers and isinstance(s, f.LetRec) else [*wrappers]

    @top_down
    def application(self, e: f.Apply) -> f.Expr:
        if isinstance(e.closure, f.Var) and e.closure.name in self.lifted:
            return self.call(self.lifted[e.closure.name], e.arguments)
        return e

    def is_used(self, name: str, use: Use) -> bool:
        return name in self.uses and use in self.uses[name]

    def captures(self, closures: dict[str, f.Lambda]) -> list[str]:
        """What the group needs, counting what the lifted functions that it calls need."""
        needed: list[str] = []
        for closure in closures.values():
            for name, use in captures_of(closure).items():
                if name in self.lifted and Use.CALLED in use:
                    needed += self.lifted[name].captures
                if use != Use.CALLED or not (name in self.lifted or name in closures):
                    needed.append(name)
        return list(dict.fromkeys(needed))

    def lift(self, lifted: Lifted, closure: f.Lambda) -> None:
        values, regions = self.split(lifted.captures)
        params = [*closure.params, *(f.Param(name, self.types.variables[name]) for name in values)]
        body = self.rewrite_all(closure.body)
        self.new_functions.append(
            f.Function(lifted.name, params, closure.result, body, [*map(f.RegionParam, regions)])
        )

    def wrapper(self, lifted: Lifted, closure: f.Lambda) -> f.Lambda:
        params = [f.Param(self.fresh(param.name), param.type) for param in closure.params]
        call = self.call(lifted, [f.Var(param.name) for param in params])
        return replace(closure, params=params, body=[TailCall(call)])

    def call(self, lifted: Lifted, arguments: Sequence[f.Expr]) -> f.Call:
        values, regions = self.split(lifted.captures)
        return f.Call(lifted.name, [*arguments, *map(f.Var, values)], regions)

    def split(self, names: Sequence[str]) -> tuple[list[str], list[str]]:
        regions = [name for name in names if self.types.variables[name] is REGION]
        return [name for name in names if name not in regions], regions
