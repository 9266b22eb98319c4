"""Check that each linear variable is consumed exactly once, and that no linear value is lost.

    println(s); println(s)             error: 's' is consumed twice
    if loud then println(s) else ()    error: this branch does not consume 's'

It walks each function in the order of evaluation, and marks a variable when it meets a `Local`; a
`Borrow` consumes nothing. Both branches of a conditional start from the same marks, and must end
with the same. A lambda's body is walked where it stands, for that is where its captures are
consumed. Names are unique, and `annotate-types` has said which variables are linear.
"""

from collections.abc import Sequence

from languages.ephapax import forms as f
from languages.ephapax.checker.mismatches import describe
from languages.ephapax.spelling import spell
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.type_of import type_of
from languages.ephapax.types import PairType, is_linear
from languages.wording import written_name
from nanopass import Check, Node, Note, Rejection, rule, top_down

Uses = dict[str, f.Local]  # consumed variables, each with the use that consumed it


class CheckLinearity(Check, source=CHECKED):
    @top_down
    def function(self, function: f.Function) -> Node:
        self.linear: dict[str, f.Variable] = {}  # the linear variables in scope
        self.consumed: Uses = {}
        self.borrows: list[f.Borrow] = []  # those met since the innermost lambda began
        self.scope(function.params, function.body)
        return function

    # Variables and their scopes

    @top_down
    def use(self, use: f.Local) -> Node:
        if use.name in self.consumed:
            raise Rejection(
                f"'{written_name(use.name)}' is consumed twice",
                notes=[
                    Note("it is first consumed here", self.consumed[use.name].span),
                    _why_linear(self.linear[use.name]),
                ],
            )
        if use.name in self.linear:
            self.consumed[use.name] = use
        return use

    @rule
    def variable(self, variable: f.Variable) -> Node:
        if variable.linear:
            self.linear[variable.name] = variable
        return variable

    @top_down
    def block(self, block: f.Block) -> Node:
        self.scope(block.statements, block.result)
        return block

    @top_down
    def arm(self, arm: f.Arm) -> Node:
        self.scope([arm.variable], arm.body)
        return arm

    def scope(self, binders: Sequence[f.Variable | f.Stmt], body: f.Expr) -> None:
        """Walk `body` under `binders`, whose linear variables must be consumed by its end."""
        outer = len(self.linear)
        self.rewrite_all([*binders, body])
        declared = [self.linear.popitem()[1] for _ in range(len(self.linear) - outer)]
        for variable in reversed(declared):
            if self.consumed.pop(variable.name, None) is None:
                name = written_name(variable.name)
                mend = Note(f"{_reason(variable)}; use it, or write 'drop({name})'")
                raise Rejection(f"'{name}' is never consumed", variable.span, [mend])

    # Code that may not run

    @top_down
    def conditional(self, e: f.If) -> Node:
        self.rewrite(e.test)
        self.branches(e.then, e.otherwise)
        return e

    @top_down
    def case(self, e: f.Case) -> Node:
        self.rewrite(e.subject)
        self.branches(e.left, e.right)
        return e

    @top_down
    def short_circuit(self, e: f.Logical) -> Node:
        self.rewrite(e.left)
        for name, use in self.trial(e.right).items():
            raise Rejection(
                f"the right of '{e.connective.value}' may not run,"
                f" so it cannot consume '{written_name(name)}'",
                use.span,
                [_why_linear(self.linear[name])],
            )
        return e

    def branches(self, first: Node, second: Node) -> None:
        in_first, in_second = self.trial(first), self.trial(second)
        for branch, own, others in [(second, in_second, in_first), (first, in_first, in_second)]:
            for name, use in others.items():
                if name not in own:
                    raise Rejection(
                        f"this branch does not consume '{written_name(name)}'",
                        branch.span,
                        [Note("the other branch consumes it here", use.span)],
                    )
        self.consumed |= in_first

    def trial(self, code: Node) -> Uses:
        """Walk `code`, then take back its marks on outer variables, and return them."""
        before = len(self.consumed)
        self.rewrite(code)
        marks = [self.consumed.popitem() for _ in range(len(self.consumed) - before)]
        return dict(reversed(marks))

    # Closures

    @top_down
    def borrow(self, borrow: f.Borrow) -> Node:
        self.borrows.append(borrow)
        return borrow

    @top_down
    def closure(self, e: f.Lambda) -> Node:
        outer, self.borrows = self.borrows, []
        self.scope([e.param], e.body)
        for borrow in self.borrows:
            if borrow.name in self.linear and borrow.name not in self.consumed:
                raise Rejection(
                    f"this closure captures '{written_name(borrow.name)}' but never consumes it",
                    notes=[Note("even a borrow moves a linear variable into it", borrow.span)],
                )
        self.borrows = outer
        return e

    # Forms that discard or duplicate a value

    @rule
    def discard(self, s: f.Do) -> Node:
        if is_linear(type_of(s.value)):
            raise Rejection(f"';' discards a linear value: {describe(s.value)}; use 'drop'")
        return s

    @rule
    def projection(self, e: f.Project) -> Node:
        pair = type_of(e.pair)
        assert isinstance(pair, PairType)
        other = pair.second if e.component is f.Component.FIRST else pair.first
        if is_linear(other):
            raise Rejection(
                f"this discards the pair's other component, which is linear: {describe(e.pair)}",
                notes=[Note("take both components with 'let (x, y) = ...'")],
            )
        return e

    @rule
    def copy(self, e: f.Copy) -> Node:
        if is_linear(type_of(e.value)):
            raise Rejection(f"a linear value cannot be copied, and {describe(e.value)}")
        return e

    @rule
    def drop(self, e: f.Drop) -> Node:
        type_ = type_of(e.value)
        if not (is_linear(type_) or (isinstance(e.value, f.Local) and e.value.name in self.linear)):
            raise Rejection(f"'drop' takes a linear value, but {describe(e.value)}")
        return e


def _why_linear(variable: f.Variable) -> Note:
    return Note(_reason(variable), variable.span)


def _reason(variable: f.Variable) -> str:
    cause = f"its type is {spell(variable.type)}" if is_linear(variable.type) else "'let!' binds it"
    return f"'{written_name(variable.name)}' is linear because {cause}"
