"""`stackify`, which pushes the operands of a subtraction in the wrong order."""

from languages.wasm import forms as w
from nanopass import replace, top_down
from passes.wasm.stackify import Stackify


def swapped(node):
    node = node.map_children(swapped)
    is_subtraction = repr(node).startswith("(i64.sub ")
    return replace(node, operands=node.operands[::-1]) if is_subtraction else node


class SwappedSubtraction(Stackify):
    @top_down
    def function(self, function: w.Function):
        return super().function(function if function.name.startswith("%") else swapped(function))
