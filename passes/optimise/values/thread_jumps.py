"""Jump straight to a branch's arm from where its test is given a value.

    (if a [(assign r false)]               (block join
          [(assign r b)])                    (block arm.2
    (if r [X] [Y])                   =>        (block arm.1
                                                 (if a [(break arm.2)]
                                                       [(if b [(break arm.1)] [(break arm.2)])]))
                                               X (break join))
                                             Y)

An inlined predicate, or a function that returns an optional value, leaves code like this.
"""

from collections.abc import Sequence
from functools import cached_property

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.flow import Branch, Code, bodies_of, chosen_case, with_bodies
from languages.core.jumps import tidy
from nanopass import NameSupply, Pass, at, contains, replace, rule

MAX_ARMS = 4
_JOINING = (f.If, f.Switch, f.Block, f.Loop)


class ThreadJumps(Pass, source=BOXED):
    @rule
    def code(self, code: Code) -> Code:
        if not contains(code, f.Declare):
            return code
        body = self.body(code.body)
        return code if body == list(code.body) else replace(code, body=tidy(body))

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        output: list[f.Stmt] = []
        for s in statements:
            if contains(s, f.Assign):
                s = with_bodies(s, [self.body(inner) for inner in bodies_of(s)])
            if isinstance(s, Branch) and output and isinstance(output[-1], _JOINING):
                with at(s.span):
                    if threaded := _Threader(s, self.names).join(output[-1]):
                        output[-1] = threaded
                        continue
            output.append(s)
        return output


class _Threader:
    def __init__(self, branch: Branch, names: NameSupply) -> None:
        self.branch, self.names = branch, names
        self.tested = branch.test if isinstance(branch, f.If) else branch.subject

    @cached_property
    def jumps(self) -> list[f.Break]:
        return [f.Break(self.names.fresh("arm")) for _ in bodies_of(self.branch)]

    def join(self, source: f.Stmt) -> f.Stmt | None:
        """One statement that does what `source` and the branch after it do, if that saves tests."""
        arms = bodies_of(self.branch)
        if not isinstance(self.tested, f.Var) or len(arms) > MAX_ARMS:
            return None
        body = self.redirect([source], frozenset(), True)
        if body == [source]:
            return None
        body.append(with_bodies(self.branch, [[jump] for jump in self.jumps]))
        join = self.names.fresh("join")
        for jump, arm in zip(self.jumps, arms, strict=True):
            body = [f.Block(jump.label, body), *arm, f.Break(join)]
        return f.Block(join, body)

    def redirect(
        self, body: Sequence[f.Stmt], exits: frozenset[str], is_last: bool
    ) -> list[f.Stmt]:
        """`exits` label the blocks that end at the branch, as the body does if `is_last`."""
        output: list[f.Stmt] = []
        for index, s in enumerate(body):
            after = body[index + 1] if index + 1 < len(body) else None
            leads_on = isinstance(after, f.Break) and after.label in exits if after else is_last
            if leads_on and isinstance(s, f.Assign):
                output += [s, *self.shortcut(s, body[index - 1])]
                continue
            if isinstance(s, _JOINING) and (exits or leads_on):
                inner = exits | {s.label} if leads_on and not isinstance(s, Branch) else exits
                falls = leads_on and not isinstance(s, f.Loop)
                s = with_bodies(s, [self.redirect(each, inner, falls) for each in bodies_of(s)])
            output.append(s)
        return output

    def shortcut(self, s: f.Assign, previous: f.Stmt) -> list[f.Stmt]:
        """The jump to the arm that this assignment selects, if it selects one."""
        match s.place, self.tested, s.value, previous:
            case f.Var(assigned), f.Var(tested), _, _ if assigned != tested:
                return []
            case f.Var(), _, f.Bool(value), _:
                return [self.jumps[not value]]
            case f.Var(), _, f.Var(), _ if isinstance(self.branch, f.If):
                return [f.If(s.value, self.jumps[:1], self.jumps[1:])]
            case f.Var(), _, f.Int(_, number), _:
                return self.jump_for(number)
            case f.Var(), _, f.Var(name), f.Let(made, _, f.Construct(_, variant)) if made == name:
                return self.jump_for(variant)
        return []

    def jump_for(self, key: int | str) -> list[f.Stmt]:
        assert isinstance(self.branch, f.Switch)
        return [self.jumps[self.branch.cases.index(chosen_case(self.branch, key))]]
