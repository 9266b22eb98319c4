"""Plain iteration to a fixed point, with no components."""

from collections import defaultdict

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.effects import WITH_EFFECTS, effects_of
from languages.core.flow import bodies_of, expressions_of
from languages.core.type_of import Types
from nanopass import Pass, find, replace, rule, top_down

OWN = {f.Abort: f.Effect.TRAP, f.Throw: f.Effect.THROW, f.Loop: f.Effect.DIVERGE}


class AnnotateEffects(Pass, source=BOXED, target=WITH_EFFECTS):
    @top_down
    def program(self, program: f.Program):
        self.types_in = {each.name: Types(program, each) for each in program.functions}
        self.table, reached, codes = defaultdict(set), defaultdict(set), []
        for function in program.functions:
            types = self.types_in[function.name]
            codes.append((function.name, function.body, types))
            codes += [(types.of(e), e.body, types) for e in find(function, f.Lambda)]
        for _ in range(2 * len(codes)):
            for key, body, types in codes:
                for call in find(body, f.Call, f.Apply, skip=f.Lambda):
                    reached[key] |= {callee(call, types)} | reached[callee(call, types)]
                self.table[key] |= self.of_body(body, types)
                if key in reached[key]:
                    self.table[key].add(f.Effect.DIVERGE)
        return self.descend(program)

    def of_body(self, body, types):
        found = set()
        for s in body:
            inner = [self.of_body(each, types) for each in bodies_of(s)]
            if isinstance(s, f.Try):
                inner[0].discard(f.Effect.THROW)
            found.update(*inner, [OWN[type(s)]] if type(s) in OWN else [])
            if isinstance(s, f.Assign):
                found.update([] if isinstance(s.place, f.Var) else [f.Effect.WRITE])
                continue
            for e in expressions_of(s):
                is_call = isinstance(e, f.Call | f.Apply)
                found |= self.table[callee(e, types)] if is_call else effects_of(e, types)
        return found

    @top_down
    def function(self, function: f.Function):
        self.types = self.types_in[function.name]
        return replace(self.descend(function), effects=self.table[function.name])

    @rule
    def closure(self, e: f.Lambda):
        return replace(e, effects=self.of_body(e.body, self.types))

    @rule
    def call(self, e: f.Call | f.Apply):
        return replace(e, effects=self.table[callee(e, self.types)])


def callee(call, types):
    return call.function if isinstance(call, f.Call) else types.of(call.closure)
