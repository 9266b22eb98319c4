"""Find the closures that are only lent: given to calls that have nowhere to keep them.

A closure's type fixes the regions of its parameters, so whatever is passed to an unknown function
seems to live as long as that function. Effects show otherwise: a call that neither writes nor
throws, and returns no closure, is done with all the closures that it was given.
"""

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.flow import Code, expressions_of, statements_in
from languages.core.late_forms import TailCall
from languages.core.types import FunctionType, Type
from languages.regions.rules import RegionRules
from nanopass import find

_KEEPING = {f.Effect.WRITE, f.Effect.THROW}


def lent_closures(rules: RegionRules, code: Code) -> set[f.Lambda]:
    """Those that `code` makes, and that cannot be reached once their variable is out of scope."""
    closures: dict[str, f.Lambda] = {}
    kept: list[str] = []
    for s in statements_in(code.body):
        for part in s.bindings if isinstance(s, f.LetRec) else (s,):
            if isinstance(part, f.Let) and isinstance(part.value, f.Lambda):
                closures[part.name] = part.value
            elif isinstance(part, TailCall) or not _only_borrows(part, rules):
                kept += [e.name for e in find(expressions_of(part), f.Var)]
    while kept:
        if closure := closures.pop(kept.pop(), None):
            kept += captures_of(closure)
    return set(closures.values())


def _only_borrows(s: f.Stmt, rules: RegionRules) -> bool:
    call = s.value if isinstance(s, f.Let | f.Do) else None
    if not isinstance(call, f.Call | f.Apply) or not _KEEPING.isdisjoint(call.effects):
        return False
    pending: list[Type] = [rules.of(call)]
    seen = set(pending)
    while pending:
        if isinstance(type_ := pending.pop(), FunctionType):
            return False
        pending += set(rules.shapes.parts_of(type_).values()) - seen
        seen.update(pending)
    return True
