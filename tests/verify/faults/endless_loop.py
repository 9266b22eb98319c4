"""`loop-tail-calls`, which starts the loop again without assigning the parameters."""

from languages.core import forms as f
from languages.core.late_forms import TailCall
from nanopass import top_down
from passes.optimise.calls.loop_tail_calls import LoopTailCalls


class EndlessLoop(LoopTailCalls):
    @top_down
    def tail_call(self, s: TailCall):
        return [f.Continue(self.label)] if self.repeats(s) else [s]
