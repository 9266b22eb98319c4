"""An unrestricted closure shows in its type each outer region that its body relies on."""

from languages.ephapax.forms import Expr, Lambda, Program, Region
from languages.ephapax.spelling import spell
from languages.ephapax.type_of import type_of
from languages.ephapax.types import Type, regions_in
from nanopass import Node, Note, Rejection, Verdicts, find, invariant

_verdicts = Verdicts()


@invariant
def closures_show_regions(program: Program) -> None:
    """An unrestricted lambda's type mentions every outer region that a type in its body does."""
    for function in _verdicts.unchecked(program.functions):
        for outermost in find(function, Lambda, skip=Lambda):
            _collect(outermost, {})


def _collect(node: Node, needed: dict[str, Expr]) -> None:
    """Add the outer regions that types in `node` mention, each with one such expression."""
    if isinstance(node, Lambda):
        inner: dict[str, Expr] = {}
        _collect(node.body, inner)
        if not node.one_shot:
            _check_shown(node, inner)
        needed.update(inner)
    elif not isinstance(node, Type):
        for child in node.children():
            _collect(child, needed)
    if isinstance(node, Region):
        needed.pop(node.name, None)
    elif isinstance(node, Expr):
        for region in regions_in(type_of(node)):
            needed.setdefault(region, node)


def _check_shown(closure: Lambda, needed: dict[str, Expr]) -> None:
    shown = set(regions_in(type_of(closure)))
    for region, user in needed.items():
        if region not in shown:
            raise Rejection(
                f"this closure could outlive the region '{region}', which it uses but its type"
                f" {spell(type_of(closure))} does not mention",
                closure.span,
                [Note(f"this has the type {spell(type_of(user))}", user.span)],
            )
