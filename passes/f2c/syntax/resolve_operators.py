"""Turn each application of a named operator into an operation.

    (apply inc n)    =>    (inc n)

The parser cannot do this, because any declaration may shadow an operator. Those that did have been
renamed by now, so a name that is still an operator's is the operator.
"""

from languages.f2c.forms import Expr, Operation, Var
from languages.f2c.operators import NAMED_OPERATORS
from languages.f2c.stages.renamed import RENAMED
from languages.f2c.stages.resolved import RESOLVED
from languages.f2c.sugar import Apply
from languages.f2c.types import Mention
from nanopass import Node, Note, Pass, Rejection, top_down


class ResolveOperators(Pass, source=RENAMED, target=RESOLVED):
    @top_down
    def application(self, e: Apply) -> Expr:
        if isinstance(e.callee, Var) and e.callee.name in NAMED_OPERATORS:
            return Operation(NAMED_OPERATORS[e.callee.name], self.rewrite_all(e.arguments))
        return self.descend(e)

    @top_down
    def name(self, e: Var | Mention) -> Node:
        if e.name in NAMED_OPERATORS:
            note = Note(f"it can only be applied, as in '{e.name}(...)'; wrap that in a 'fun'")
            raise Rejection(f"'{e.name}' is an operator, not a variable", notes=[note])
        return e
