"""Guess how often each block runs for each call of its function.

    (block loop.1 [...] (branch l body.1 end.1))    =>    (block loop.1 ... :frequency 8.0)

A loop goes round eight times, and a branch goes either way equally, unless one way traps or takes
the runtime's slow path: those blocks are cold, with the frequency 0. The register allocator weighs
spills by these numbers, and blocks are put in order by them.
"""

from collections import defaultdict

from languages.x86 import forms as f
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import Pass, replace, top_down
from passes.x86.loops import Loops
from passes.x86.selection.slow_paths import is_slow_path

ROUNDS = 8
RAREST = 1 / 64  # of its loop's frequency, for a block that is not cold
MOST_FREQUENT = 1e9
_LONGEST_SLOW_PATH = 5  # instructions: the call, and what passes its arguments and result


class EstimateFrequencies(Pass, source=X86_WITH_VARIABLES):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        if len(function.blocks) == 1:
            return function
        graph, loops = function.graph, Loops(function.graph)
        unlikely = {block.label for block in function.blocks if _is_unlikely(block)}
        frequency: dict[str | None, float] = {None: 1.0}  # None is the function as a whole
        arriving: defaultdict[str, float] = defaultdict(float, {loops.order[0]: 1.0})
        for label in loops.order:
            runs, ceiling = arriving[label], frequency[loops.around(label)]
            if runs:  # only a cold block gets 0
                runs = max(min(runs, ceiling), RAREST * ceiling)
            if loops.is_header(label):
                runs = min(ROUNDS * runs, MOST_FREQUENT)
            frequency[label] = float(f"{runs:.3g}")  # short, for dumps
            likely = [each for each in graph[label] if each not in unlikely] or graph[label]
            # Staying in a loop is likelier than leaving it.
            shares = [1 if loops.left_by(label, each) else ROUNDS - 1 for each in likely]
            per_share = runs / max(sum(shares), 1)
            for successor, share in zip(likely, shares, strict=True):
                arriving[successor] += per_share * share
        blocks = [replace(b, frequency=frequency.get(b.label, 0.0)) for b in function.blocks]
        return replace(function, blocks=blocks)


def _is_unlikely(block: f.Block) -> bool:
    if isinstance(block.exit, f.Unreachable):
        return True
    is_detour = isinstance(block.exit, f.Jump) and len(block.body) <= _LONGEST_SLOW_PATH
    return is_detour and any(map(is_slow_path, block.body))
