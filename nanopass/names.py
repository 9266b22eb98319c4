"""Fresh names that are readable, deterministic, and numbered per function: `sum.1`, `t.2`."""

from collections.abc import Iterable
from functools import cache

from nanopass.nodes import Form, Node


class NameSupply:
    """Makes names that differ from each other, from `taken`, and from every string in `tree`."""

    def __init__(self, tree: Node | None = None, taken: Iterable[str] = ()) -> None:
        self._unread = tree  # most passes ask for no name, so the walk waits until one does
        self._taken = set(taken)
        self._counts: dict[str, int] = {}

    def fresh(self, hint: str = "t") -> str:
        """`hint` with a number. A number that the hint already has is replaced."""
        self._read_tree()
        stem, _, number = hint.rpartition(".")
        stem = stem if stem and number.isdigit() else hint
        count = self._counts.get(stem, 0) + 1
        while f"{stem}.{count}" in self._taken:
            count += 1
        self._counts[stem] = count
        self._taken.add(f"{stem}.{count}")
        return f"{stem}.{count}"

    def claim(self, name: str) -> str:
        """`name` itself if it is still free, otherwise a fresh one like it."""
        self._read_tree()
        if name in self._taken:
            return self.fresh(name)
        self._taken.add(name)
        return name

    def _read_tree(self) -> None:
        pending, self._unread = [self._unread] if self._unread else [], None
        shared: set[Node] = set()
        while pending:
            node = pending.pop()
            if node.is_interned:
                if node in shared:
                    continue
                shared.add(node)
            for name, many in _string_fields(node.form):
                value = getattr(node, name)
                self._taken.update(value if many else (value,))
            pending += node.children()


@cache
def _string_fields(form: Form) -> list[tuple[str, bool]]:
    return [(field.name, field.many) for field in form.fields if field.types == (str,)]
