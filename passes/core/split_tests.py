"""Turn a test that is itself a conditional, as `a and b` is, into jumps.

    (if (cond bool a b false) [X] [Y])    =>    (block done
                                                  (block else
                                                    (if a [] [(break else)])
                                                    (if b [] [(break else)])
                                                    X
                                                    (break done))
                                                  Y)

Otherwise the inner conditional would store a boolean only for the outer one to test it again.
"""

from languages.core.direct_returns import DIRECT_RETURNS
from languages.core.flow import reaches_end
from languages.core.forms import Block, Bool, Break, Cond, Expr, If, Operator, Primitive, Seq, Stmt
from nanopass import Pass, located, rule


class SplitTests(Pass, source=DIRECT_RETURNS):
    @rule
    def branch(self, s: If) -> list[Stmt]:
        if not _is_conditional(s.test):
            return [s]
        failed, done = self.fresh("else"), self.fresh("done")
        passing = [*self.jumps(s.test, False, failed), *s.then]
        if not s.otherwise:
            return [Block(failed, passing)]
        if not reaches_end(s.then):
            return [Block(failed, passing), *s.otherwise]
        return [Block(done, [Block(failed, [*passing, Break(done)]), *s.otherwise])]

    @located
    def jumps(self, test: Expr, outcome: bool, label: str) -> list[Stmt]:
        """Statements that break to `label` if `test` has that outcome, and otherwise go on."""
        match test:
            case Bool(value):
                return [Break(label)] if value == outcome else []
            case Primitive(Operator.NOT, [operand]):
                return self.jumps(operand, not outcome, label)
            case Seq(body, result):
                return [*body, *self.jumps(result, outcome, label)]
            case Cond(_, first, second, Bool(value)) if value == outcome:
                return [*self.jumps(first, False, label), *self.jumps(second, outcome, label)]
            case Cond(_, first, Bool(value), second) if value == outcome:
                return [*self.jumps(first, True, label), *self.jumps(second, outcome, label)]
            case Cond(_, first, then, otherwise):
                arms = self.jumps(then, outcome, label), self.jumps(otherwise, outcome, label)
                return self.branch(If(first, *arms))
        return [If(test, [Break(label)], []) if outcome else If(test, [], [Break(label)])]


def _is_conditional(test: Expr) -> bool:
    match test:
        case Primitive(Operator.NOT, [inner]) | Seq(_, inner):
            return _is_conditional(inner)
    return isinstance(test, Cond)
