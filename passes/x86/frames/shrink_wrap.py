"""Mark the blocks that can run before the frame is built, or after it is taken down.

    (block entry [(cmp q 2 %rdi)] (branch l small large))    =>    (block entry ... :frameless)
    (block small [(mov q %rdi %rax)] (return %rax))                (block small ... :frameless)

Half of the calls of a recursive function hit its base case, and those need not save registers. The
frame stays from the first block that needs it to the last, so it is never built inside a loop.
"""

from languages.x86 import forms as f
from languages.x86.graphs import predecessors, reachable, reverse_postorder
from languages.x86.patched import X86_PATCHED, needs_frame
from nanopass import Pass, replace, top_down


class ShrinkWrap(Pass, source=X86_PATCHED):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        graph, sources = function.graph, predecessors(function.graph)
        needy = [block.label for block in function.blocks if needs_frame(block, function)]
        if not needy or needy[0] == function.blocks[0].label:
            return function
        # Any pointer may lead into a slot, so a block that may follow one keeps the frame alive.
        users = [b.label for b in function.blocks if function.slots and _may_follow_pointer(b)]
        framed = reachable(graph, needy) & reachable(sources, needy + users)
        for label in reverse_postorder(graph)[1:]:  # there is no gain in leaving it early
            if all(source in framed for source in sources[label]):
                framed.add(label)
        blocks = [replace(b, frameless=b.label not in framed) for b in function.blocks]
        return replace(function, blocks=blocks)


def _may_follow_pointer(block: f.Block) -> bool:
    """Any instruction may, but for the call of a function that `link-runtime` made of a trap."""
    match block.body:
        case [f.Call(f.Code(function), [])] if function.startswith("%trap-"):
            return False
    return bool(block.body)
