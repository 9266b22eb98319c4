"""Cut structured control into basic blocks that end in jumps.

    (loop again                        (block loop.1 [] (branch done next.1 else.1))
      (if done [(break again)]   =>    (block else.1 [BODY] (jump loop.1))
               [BODY]))                (block next.1 [REST] ...)
    REST

The machine has only jumps. Each statement is told where control goes after it, so a `break` or an
empty arm becomes the target of a branch, not a block of its own.
"""

from collections.abc import Sequence

from languages.low import forms as low
from languages.low.linked import LINKED_LOW
from languages.x86.flow import forms as f
from languages.x86.flow.flow import FLOW
from languages.x86.graphs import reachable
from nanopass import NameSupply, Pass, Rejection, located, top_down

_STRUCTURED = (low.If, low.Switch, low.Block, low.Loop)


class FlattenControl(
    Pass, source=LINKED_LOW, target=FLOW, consumes=[*_STRUCTURED, low.Break, low.Continue]
):
    @top_down
    def program(self, program: low.Program) -> f.Program:
        if program.word is not low.Type.I64:
            raise Rejection("this program was compiled for 32-bit words; x86-64's have 64")
        return f.Program(program.entry, program.data, self.all_into(f.Function, program.functions))

    @top_down
    def function(self, function: low.Function) -> f.Function:
        self.labels = NameSupply(taken=["entry"])
        self.blocks: list[f.Block] = []
        self.breaks: dict[str, str] = {}
        self.continues: dict[str, str] = {}
        self.start("entry")
        self.flatten(function.body, after="never")  # a body does not reach its end
        graph = {"never": (), **{block.label: f.successors(block.exit) for block in self.blocks}}
        live = reachable(graph, ["entry"])
        blocks = [block for block in self.blocks if block.label in live]
        return f.Function(
            function.name, function.params, function.result, blocks, function.locals, function.slots
        )

    def start(self, label: str) -> None:
        self.label = label
        self.body: list[f.Statement] = []

    def finish(self, exit: f.Exit) -> None:
        self.blocks.append(f.Block(self.label, self.body, exit))

    def flatten(self, statements: Sequence[low.Stmt], after: str) -> None:
        """Add the statements to the open block, and go on to `after`. Leaves no block open."""
        for index, s in enumerate(statements):
            if isinstance(s, low.Set | low.Store | low.Call | low.Copy):
                self.body.append(s)
            elif not isinstance(s, _STRUCTURED):
                return self.leave(s)
            elif target := self.only_jump(statements[index + 1 : index + 2], after):
                return self.structured(s, target)
            else:
                join = self.labels.fresh("next")
                self.structured(s, join)
                self.start(join)
        return self.finish(f.Jump(after))

    def only_jump(self, statements: Sequence[low.Stmt], after: str) -> str | None:
        """Where the statements lead, if they do nothing else."""
        if not statements:
            return after
        first = statements[0]
        return self.destination(first) if isinstance(first, low.Break | low.Continue) else None

    def destination(self, s: low.Break | low.Continue) -> str:
        return (self.breaks if isinstance(s, low.Break) else self.continues)[s.label]

    @located
    def leave(self, s: low.Stmt) -> None:
        if isinstance(s, low.Return | low.TailCall | low.Unreachable):
            self.finish(s)
        elif isinstance(s, low.Break | low.Continue):
            self.finish(f.Jump(self.destination(s)))

    @located
    def structured(self, s: low.If | low.Switch | low.Block | low.Loop, after: str) -> None:
        match s:
            case low.If():
                arms = [s.then, s.otherwise]
                targets = self.targets(arms, ["then", "else"], after)
                self.finish(f.Branch(s.test, *targets))
                self.arms(arms, targets, after)
            case low.Switch():
                arms = [case.body for case in s.cases]
                targets = self.targets(arms, ["case"] * len(arms), after)
                pairs = zip(s.cases[:-1], targets, strict=False)
                cases = [f.Case(key, target) for case, target in pairs for key in case.keys]
                self.finish(f.Switch(s.type, s.subject, targets[-1], cases))
                self.arms(arms, targets, after)
            case low.Block():
                self.breaks[s.label] = after
                self.flatten(s.body, after)
            case low.Loop():
                header = self.labels.fresh("loop")
                self.breaks[s.label], self.continues[s.label] = after, header
                self.finish(f.Jump(header))
                self.start(header)
                self.flatten(s.body, header)

    def targets(self, arms: list[Sequence[low.Stmt]], hints: list[str], after: str) -> list[str]:
        pairs = zip(arms, hints, strict=True)
        return [self.only_jump(arm, after) or self.labels.fresh(hint) for arm, hint in pairs]

    def arms(self, arms: list[Sequence[low.Stmt]], labels: list[str], after: str) -> None:
        for arm, label in zip(arms, labels, strict=True):
            if not self.only_jump(arm, after):
                self.start(label)
                self.flatten(arm, after)
