"""Give the result of each call statement a variable; the program's last one is its result.

    f(1); f(2);    =>    var t.1 = f(1); var t.2 = f(2); return t.2;

Such a call is never a tail call, so `f` may read the variables of the top level.
"""

from languages.f2c import forms as f
from languages.f2c.stages.call_statements import CALL_STATEMENTS
from languages.f2c.stages.named_results import NAMED_RESULTS
from languages.f2c.sugar import Do, OpenEnd
from languages.f2c.types import OMITTED
from nanopass import Pass, at, replace, rule, top_down


class NameResults(Pass, source=CALL_STATEMENTS, target=NAMED_RESULTS):
    @rule
    def statement(self, s: Do) -> f.Declare:
        return f.Declare(self.fresh(), OMITTED, s.value)

    @top_down
    def program(self, program: f.Program) -> f.Program:
        body = self.rewrite(program.body)
        match program.body, body.declarations:
            case f.Block([*_, Do()], OpenEnd()), [*_, f.Declare() as last]:
                with at(last.span):
                    body = replace(body, ending=f.Return(f.Var(last.name)))
        return replace(program, body=body)
