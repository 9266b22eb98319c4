"""Give every block a label of its own, and make every jump name its block.

    (block _ (loop _))    =>    (block block.1 (loop block.1))

Labels may repeat in the source, where a jump means the innermost block that fits.
"""

from collections import defaultdict

from languages.mu.forms import Block, Function, Jump
from languages.mu.statements.labelled import LABELLED
from languages.mu.statements.returning import RETURNING
from nanopass import NameSupply, Pass, Rejection, did_you_mean, replace, rule, top_down


class ResolveLabels(Pass, source=RETURNING, target=LABELLED):
    @top_down
    def function(self, function: Function) -> Function:
        self.labels = NameSupply()
        # The open blocks that each label names, the innermost last. None names them all.
        self.open: dict[str | None, list[str]] = defaultdict(list)
        return self.descend(function)

    @top_down
    def block(self, s: Block) -> Block:
        label = self.labels.claim(s.label) if s.label else self.labels.fresh("block")
        self.open[None].append(label)
        self.open[s.label].append(label)
        body = self.rewrite_all(s.body)
        self.open[s.label].pop()
        self.open[None].pop()
        return Block(label, body)

    @rule
    def jump(self, s: Jump) -> Jump:
        if self.open[s.label]:
            return replace(s, label=self.open[s.label][-1])
        if s.label is None:
            raise Rejection(f"'{s.direction.value}' needs a block around it, between '{{' and '}}'")
        known = [label for label, blocks in self.open.items() if label and blocks]
        hint = did_you_mean(s.label, known)
        raise Rejection(f"no block around this jump has the label '{s.label}'{hint}")
