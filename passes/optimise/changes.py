"""What may change while a loop runs. Each statement is looked at once, however deep the loops."""

from collections.abc import Callable, Hashable, Iterable

from languages.core import forms as f
from languages.core.flow import bodies_of
from languages.core.type_of import Types


def assigned_by(s: f.Stmt, types: Types) -> list[Hashable]:
    """The variable that the statement itself changes, if any."""
    root = types.root(s.place) if isinstance(s, f.Assign) else None
    return [root.name] if isinstance(root, f.Var) else []


class Changes:
    def __init__(self, made_by: Callable[[f.Stmt], Iterable[Hashable]]) -> None:
        self.made_by = made_by
        self.known: dict[f.Stmt, dict[Hashable, None]] = {}

    def within(self, compound: f.Stmt) -> dict[Hashable, None]:
        """All that its bodies change, but for the variables that they declare themselves."""
        if compound not in self.known:
            found: dict[Hashable, None] = {}
            for body in bodies_of(compound):
                for s in reversed(body):
                    if isinstance(s, f.Declare):
                        found.pop(s.name, None)
                    found |= self.within(s) if bodies_of(s) else dict.fromkeys(self.made_by(s))
            self.known[compound] = found
        return self.known[compound]
