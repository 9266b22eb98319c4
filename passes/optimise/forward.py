"""The base of the passes that walk forward through a function and use what they have seen so far.

Structured code needs no dominator tree: a fact holds from where it is learnt to the end of that
body. Facts about what can change, a mutable variable or a part of memory, name its *version*. Each
assignment, loop and join makes a new version, so stale facts are just never looked up again.
"""

from collections.abc import Hashable, Iterable, Sequence

from languages.core import forms as f
from languages.core.flow import JUMPS, Branch, bodies_of, reaches_end, with_bodies
from languages.core.type_of import Types
from nanopass import at, located, replace, top_down
from passes.core.core_pass import CorePass
from passes.optimise.changes import Changes, assigned_by
from passes.optimise.copies import Copies


class ForwardPass(CorePass):
    """It propagates copies and constants itself. Subclasses override the first five methods."""

    def start(self) -> None:
        """Make the tables for a new function."""

    def simple(self, s: f.Stmt) -> f.Stmt:
        """Rewrite a statement that has no bodies."""
        return s

    def decide(self, s: Branch) -> Branch | Sequence[f.Stmt]:
        """Rewrite a branch's test, or give the body that it is sure to run."""
        return s

    def assume(self, s: Branch, index: int) -> None:
        """Learn what is so at the start of one of the branch's bodies."""

    def changes(self, s: f.Stmt) -> Iterable[Hashable]:
        """What gets a new version when the statement runs."""
        return assigned_by(s, self.types)

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        self.facts = Copies(self.types.mutable)
        self.left: set[str] = set()  # the labels of the breaks that remain
        self.loop_changes = Changes(self.changes)
        self.start()
        return replace(function, body=self.nested(function.body)[0])

    def nested(
        self, body: Sequence[f.Stmt], branch: Branch | None = None, index: int = 0
    ) -> tuple[list[f.Stmt], bool]:
        """A body in a scope of its own, and whether control may reach its end."""
        output: list[f.Stmt] = []
        with self.facts.scope():
            if branch:
                self.assume(branch, index)
            return output, self.append(body, output)

    def append(self, body: Sequence[f.Stmt], output: list[f.Stmt]) -> bool:
        for s in body:
            if isinstance(s, (f.If, f.Switch)):
                goes_on = self.branch(s, output)
            elif isinstance(s, (f.Block, f.Loop, f.Try, f.Region)):
                goes_on = self.compound(s, output)
            else:
                goes_on = self.statement(s, output)
            if not goes_on:
                return False
        return True

    @located
    def statement(self, s: f.Stmt, output: list[f.Stmt]) -> bool:
        if isinstance(s, f.Assign):
            place = self.facts.in_place(s.place, self.types)
            s = replace(s, place=place, value=self.facts.operand(s.value))
        elif isinstance(s, f.LetRec):
            s = replace(s, bindings=[self.with_operands(binding) for binding in s.bindings])
        elif isinstance(s, f.Break):
            self.left.add(s.label)
        else:
            s = self.with_operands(s)
        s = self.simple(s)
        self.facts.change(self.changes(s))
        if not self.facts.absorb(s):
            output.append(s)
        return not isinstance(s, JUMPS)

    def with_operands(self, s: f.Stmt) -> f.Stmt:
        if isinstance(s, (f.Let, f.Do)) and isinstance(s.value, f.Lambda):
            with self.facts.closure():
                return replace(s, value=replace(s.value, body=self.nested(s.value.body)[0]))
        return self.facts.substitute(s)

    def branch(self, s: Branch, output: list[f.Stmt]) -> bool:
        with at(s.span):
            if isinstance(s, f.If):
                decided = self.decide(replace(s, test=self.facts.operand(s.test)))
            else:
                decided = self.decide(replace(s, subject=self.facts.operand(s.subject)))
        if not isinstance(decided, Branch):
            return self.append(decided, output)
        s, bodies = decided, bodies_of(decided)
        if isinstance(s, f.If):
            # If one arm leaves, the other is just what comes next, and its facts last longer.
            for leaving in sorted((0, 1), key=lambda index: len(bodies[index])):
                if not reaches_end(bodies[leaving]):
                    arm = self.nested(bodies[leaving], s, leaving)[0]
                    output.append(with_bodies(s, [[], arm] if leaving else [arm, []]))
                    self.assume(s, 1 - leaving)
                    return self.append(bodies[1 - leaving], output)
        results, changed, goes_on = [], [], False
        for index, body in enumerate(bodies):
            mark = len(self.facts.history)
            result, reaches = self.nested(body, s, index)
            results.append(result)
            changed += self.facts.changed_since(mark) if reaches else []
            goes_on |= reaches
        self.facts.change(dict.fromkeys(changed))
        output.append(with_bodies(s, results))
        return goes_on

    def compound(self, s: f.Block | f.Loop | f.Try | f.Region, output: list[f.Stmt]) -> bool:
        if isinstance(s, f.Loop):
            self.facts.change(self.loop_changes.within(s))
        results, goes_on = [], False
        for body in bodies_of(s):  # a handler starts from wherever the body had got to
            mark = len(self.facts.history)
            self.facts.loops += isinstance(s, f.Loop)
            result, reaches = self.nested(body)
            self.facts.loops -= isinstance(s, f.Loop)
            self.facts.change(self.facts.changed_since(mark))
            results.append(result)
            goes_on |= reaches and not isinstance(s, f.Loop)
        output.append(with_bodies(s, results))
        return goes_on or (isinstance(s, f.Block | f.Loop) and s.label in self.left)
