"""Give each lambda's code a top-level function, and build a record of what it captures.

    (let add ... (lambda [(x i32)] i32           (function main.add [(x i32)] i32
      (let t i32 (add x n))               =>       :captures [(n i32)] :is-closure ...)
      (return t)))                               (let add ... (closure main.add n))

Machines have no nested functions. A closure that captures nothing is made at compile time, so one
that mentions only such closures need not capture them either: it names them again.
"""

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.closed import CLOSED
from languages.core.late_forms import Closure
from languages.core.type_of import Types
from languages.regions.handles import WITH_HANDLES
from nanopass import contains, located, replace, top_down
from passes.core.core_pass import CorePass


class ConvertClosures(CorePass, source=WITH_HANDLES, target=CLOSED, consumes=[f.Lambda]):
    @top_down
    def function(self, function: f.Function) -> list[f.Function]:
        if not contains(function, f.Lambda):
            return [function]
        self.owner = function.name
        self.types = Types(self.whole, function)
        self.static: dict[str, str] = {}  # the code of each variable that is a static closure
        self.new_functions: list[f.Function] = []
        function = self.descend(function)
        return [*self.new_functions, function]

    @top_down
    def definition(self, s: f.Let) -> f.Stmt:
        return self.convert([s])[0] if isinstance(s.value, f.Lambda) else s

    @top_down
    def recursive(self, s: f.LetRec) -> f.Stmt:
        return replace(s, bindings=self.convert(list(s.bindings)))

    @top_down
    def discarded(self, s: f.Do) -> list[f.Stmt]:
        return [] if isinstance(s.value, f.Lambda) else [s]

    def convert(self, group: list[f.Let]) -> list[f.Let]:
        closures = {let.name: let.value for let in group if isinstance(let.value, f.Lambda)}
        codes = {name: self.function_names.claim(f"{self.owner}.{name}") for name in closures}
        mentioned = [name for closure in closures.values() for name in captures_of(closure)]
        if all(name in self.static or name in closures for name in mentioned):
            self.static |= codes
        return [
            replace(let, value=self.close(closures[let.name], codes[let.name])) for let in group
        ]

    @located
    def close(self, e: f.Lambda, code: str) -> Closure:
        type_of = self.types.variables
        captured = [name for name in captures_of(e) if name not in self.static]
        named_again = [
            f.Let(name, type_of[name], Closure(self.static[name], []))
            for name in captures_of(e)
            if name in self.static
        ]
        body = [*named_again, *self.rewrite_all(e.body)]
        captures = [f.Param(name, type_of[name]) for name in captured]
        self.new_functions.append(
            f.Function(code, e.params, e.result, body, (), captures, True, e.effects)
        )
        if not captured:
            return Closure(code, [])
        return Closure(code, [f.Var(name) for name in captured], e.region, e.on_stack)
