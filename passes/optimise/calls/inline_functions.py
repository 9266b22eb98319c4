"""Put a function's body in place of a call, if it is small or called nowhere else.

    (function twice [(n i64)] i64
      (let t i64 (add n n))             =>    (let t.1 i64 (add x x))
      (return t))                             (let y i64 t.1)
    (let y i64 (call twice x))

This saves the call, but matters more for what it shows to the passes that follow. Callees are done
before their callers, and functions that nothing calls any more are dropped.
"""

from collections import Counter

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.build import reachable
from languages.core.call_graph import call_graph, components
from languages.core.late_forms import TailCall
from languages.core.layout import widest_layout_of
from languages.core.types import RefType
from nanopass import Pass, contains, find, replace, top_down
from passes.optimise.calls.copying import inlined, size_of

TINY, MEDIUM, LARGE = 8, 50, 150  # statements
MAX_GROWTH = 600  # statements that one caller takes in, besides tiny functions
MAX_VARIABLE_BYTES = 256  # a larger one would swell the frame of a caller that may recurse


class InlineFunctions(Pass, source=BOXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        program = replace(program, functions=reachable(program.functions, program.entry))
        self.layout = widest_layout_of(program)
        self.functions = dict(program.function_named)
        self.calls = Counter(call.function for call in find(program, f.Call))
        self.sizes: dict[f.Function, int | None] = {}
        for group in components(call_graph(program)):
            for name in group:
                self.functions[name] = self.rewrite(self.functions[name])
        return replace(program, functions=reachable([*self.functions.values()], program.entry))

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.caller, self.growth = function.name, 0
        self.repeats = any(call.function == function.name for call in find(function, f.Call))
        return self.descend(function) if contains(function, f.Call) else function

    @top_down
    def repeated(self, node: f.Loop | f.Lambda) -> f.Loop | f.Lambda:
        outer, self.repeats = self.repeats, True
        node = self.descend(node)
        self.repeats = outer
        return node

    @top_down
    def statement(self, s: f.Let | f.Do | TailCall) -> f.Stmt | list[f.Stmt]:
        call = s.call if isinstance(s, TailCall) else s.value
        if not isinstance(call, f.Call):
            return self.descend(s)
        callee = self.functions[call.function]
        size = None if callee.name == self.caller else self.size(callee)
        if size is None or size > self.limit(callee, is_tail=isinstance(s, TailCall)):
            return s
        self.growth += size if size > TINY else 0
        if self.calls[callee.name] > 1:  # otherwise its calls move, and are no more than before
            self.calls.update(inner.function for inner in find(callee, f.Call))
        return inlined(s, call, callee, self.fresh)

    def limit(self, callee: f.Function, is_tail: bool) -> int:
        if self.caller.startswith("%") and not callee.name.startswith("%"):
            return 0  # snapshots, the explorer and debuggers would take it for support code
        is_support = callee.name.startswith("%") and not self.caller.startswith("%")
        if self.growth > MAX_GROWTH or (is_support and not self.repeats):
            return TINY
        if self.calls[callee.name] == 1 and not is_support:
            return LARGE if self.repeats or is_tail else MEDIUM  # a tail call may close a loop
        return MEDIUM if self.repeats else TINY

    def size(self, callee: f.Function) -> int | None:
        """None for a function that is never inlined."""
        if callee not in self.sizes:
            is_recursive = any(call.function == callee.name for call in find(callee, f.Call))
            types = {s.type for s in find(callee, f.Let)}
            types |= {s.type for s in find(callee, f.Declare)}
            held = [type_.target if isinstance(type_, RefType) else type_ for type_ in types]
            is_bulky = any(self.layout.extent(type_).size > MAX_VARIABLE_BYTES for type_ in held)
            self.sizes[callee] = None if is_recursive or is_bulky else size_of(callee)
        return self.sizes[callee]
