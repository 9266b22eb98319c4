"""Work out what each function, closure and call may do, and write it down.

    (function show [(n i64)] unit                (function show [(n i64)] unit :effects [print]
      (do (write-int (i32 1) n)) ...)      =>      (do (write-int (i32 1) n)) ...)
    (do (call show x))                           (do (call show :effects [print] x))

The optimiser may then move or drop a call that does little, and only calls that may throw pay for
exceptions. Effects start empty and grow until nothing changes, so recursion adds only `diverge`.
"""

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.call_graph import components
from languages.core.effects import NONE, WITH_EFFECTS, Effects, effects_of_body, in_order
from languages.core.flow import Code, codes_in
from languages.core.type_of import Types
from languages.core.types import Type
from nanopass import Pass, find, replace, rule, top_down

# What a call can reach: a function by its name, or every closure of a type.
Callee = str | Type


class AnnotateEffects(Pass, source=BOXED, target=WITH_EFFECTS):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.types_in = {each.name: Types(program, each) for each in program.functions}
        self.effects: dict[Callee, Effects] = {}
        self.codes: dict[Callee, list[tuple[Code, Types]]] = {}
        graph = self.graph(program)
        for group in components(graph):
            is_recursive = len(group) > 1 or group[0] in graph[group[0]]
            self.solve(group, frozenset([f.Effect.DIVERGE]) if is_recursive else NONE)
        return self.descend(program)

    def graph(self, program: f.Program) -> dict[Callee, list[Callee]]:
        graph: dict[Callee, list[Callee]] = {}
        for function in program.functions:
            types = self.types_in[function.name]
            for code in codes_in(function):
                key = types.of(code) if isinstance(code, f.Lambda) else code.name
                self.codes.setdefault(key, []).append((code, types))
                calls = find(code.body, f.Call, f.Apply, skip=f.Lambda)
                graph.setdefault(key, []).extend(_callee(call, types) for call in calls)
        return {callee: [] for callees in graph.values() for callee in callees} | graph

    def solve(self, group: list[Callee], least: Effects) -> None:
        """Those that call each other share their effects, but for throws that one catches."""
        self.effects |= dict.fromkeys(group, least)
        changed = True
        while changed:
            changed = False
            for callee in reversed(group):
                known = self.effects[callee]
                for code, types in self.codes.get(callee, ()):
                    self.effects[callee] |= self.effects_of(code, types)
                changed |= bool(least) and known != self.effects[callee]

    def effects_of(self, code: Code, types: Types) -> Effects:
        return effects_of_body(code.body, types, lambda call: self.effects[_callee(call, types)])

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = self.types_in[function.name]
        return replace(self.descend(function), effects=in_order(self.effects[function.name]))

    @rule
    def closure(self, e: f.Lambda) -> f.Expr:
        return replace(e, effects=in_order(self.effects_of(e, self.types)))

    @top_down
    def call(self, e: f.Call | f.Apply) -> f.Expr:
        return replace(e, effects=in_order(self.effects[_callee(e, self.types)]))


def _callee(call: f.Expr, types: Types) -> Callee:
    if isinstance(call, f.Apply):
        return types.of(call.closure)
    assert isinstance(call, f.Call)
    return call.function
