"""Refuse to bind a reserved word.

    def list = 1    =>    error: 'list' is a reserved word

The lexers let most of these words through, since they may name fields. The library is linked after
this pass, which is how it can define `list` and `pair`, and names that start with `__`.
"""

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.sugar import Alias, Import, LocalDefine, Theory
from languages.bitc.surface.imported import IMPORTED
from nanopass import Check, Node, Rejection, find
from passes.bitc.reading.words import RESERVED

_NAMED = (
    x.Param, x.Binding, LocalDefine, d.Define, d.Proclaim, d.Data, d.Constructor, d.Trait,
    d.Theorem, Theory,
)  # fmt: skip


class CheckReservedWords(Check, source=IMPORTED):
    def check(self, program: d.Program) -> None:
        for binder in find(program, *_NAMED, x.Labelled, Alias, Import):
            for name in _names_bound_by(binder):
                if name in RESERVED:
                    raise Rejection(
                        f"'{name}' is a reserved word, and cannot be bound", binder.span
                    )
                if name.startswith("__"):
                    raise Rejection(f"'{name}' starts with '__', which is reserved", binder.span)


def _names_bound_by(binder: Node) -> list[str]:
    match binder:
        case d.Trait():
            return [binder.name, *(str(method.name) for method in binder.methods)]
        case x.Labelled(name) | Alias(name) | Import(_, str(name)):
            return [name]
    return [binder.name] if isinstance(binder, _NAMED) else []
