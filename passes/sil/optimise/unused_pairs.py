"""Sweep up after an optimisation: a pair that nothing uses need not be built."""

from collections import Counter

from languages.sil.lowered.forms import Bind, Binding, Function, Local
from languages.sil.lowered.functions import is_simple
from nanopass import Node, find, replace


def without_unused_pairs(function: Function) -> Function:
    bindings = find(function, Binding)
    uses = Counter(local.name for local in find(function, Local))
    unused = set()
    for binding in reversed(bindings):  # users first, so that a whole chain goes at once
        if not uses[binding.name] and is_simple(binding.value):
            unused.add(binding)
            uses.subtract(local.name for local in find(binding, Local))

    def sweep(e: Node) -> Node:
        if not isinstance(e, Bind):
            return e.map_children(sweep)
        kept = [sweep(each) for each in e.bindings if each not in unused]
        return replace(e, bindings=kept, body=sweep(e.body)) if kept else sweep(e.body)

    return function.map_children(sweep) if unused else function
