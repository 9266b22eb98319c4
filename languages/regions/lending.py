"""Find the closures that are only lent: given to calls that have nowhere to keep them.

A closure's type fixes the regions of its parameters, so whatever is passed to an unknown function
seems to live as long as that function. Effects show otherwise: a call that neither writes nor
throws, and whose result cannot hold a closure, is done with it.
"""

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.flow import Code, expressions_of, statements_in, ungrouped
from languages.core.forms import GLOBAL_REGION
from languages.core.types import FunctionType, Type
from languages.regions.rules import RegionRules
from nanopass import find

_LASTING = {f.Effect.WRITE, f.Effect.THROW}

# The regions whose closures a statement may keep hold of; None for all.
Keeping = frozenset[str] | None


def lent_closures(rules: RegionRules, code: Code) -> set[f.Lambda]:
    """Those that `code` makes, and that cannot be reached once their variable is out of scope."""
    closures: dict[str, f.Lambda] = {}
    uses: dict[Keeping, list[str]] = {}
    for s in statements_in(code.body):
        for part in ungrouped(s):
            if isinstance(part, f.Let) and isinstance(part.value, f.Lambda):
                closures[part.name] = part.value
            elif used := [e.name for e in find(expressions_of(part), f.Var) if e.name in closures]:
                uses.setdefault(_keeping(part, rules), []).extend(used)
    lent = set(closures.values())
    for regions, pending in uses.items():
        seen = set()
        while pending and regions != frozenset():
            if (name := pending.pop()) in closures and name not in seen:
                seen.add(name)
                if regions is None or (closures[name].region or GLOBAL_REGION) in regions:
                    lent.discard(closures[name])
                pending += captures_of(closures[name])
    return lent


def _keeping(s: f.Stmt, rules: RegionRules) -> Keeping:
    call = s.value if isinstance(s, f.Let | f.Do) else None
    if not isinstance(call, f.Call | f.Apply) or not _LASTING.isdisjoint(call.effects):
        return None
    if not isinstance(s, f.Let) or not _may_hold_closure(rules.of(call), rules):
        return frozenset()
    return frozenset([GLOBAL_REGION]).union(*map(rules.reach, rules.placed[s.name]))


def _may_hold_closure(type_: Type, rules: RegionRules) -> bool:
    pending, seen = [type_], {type_}
    while pending:
        if isinstance(part := pending.pop(), FunctionType):
            return True
        new = set(rules.shapes.parts_of(part).values()) - seen
        pending += new
        seen |= new
    return False
