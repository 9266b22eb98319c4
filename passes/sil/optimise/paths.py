"""Paths into a value: `left right right env` is the steps right, right, left from `env`."""

from collections.abc import Iterable

from languages.sil.forms import Expr, Left, Right
from languages.sil.lowered.forms import Call, Function, Local
from nanopass import Node, contains

Path = tuple[type[Left | Right], ...]


def path_of(e: Node, root: str) -> Path | None:
    """The steps from the local `root` to `e`, if that is all that `e` is."""
    steps: list[type[Left | Right]] = []
    while isinstance(e, Left | Right):
        steps.append(type(e))
        e = e.operand
    return tuple(reversed(steps)) if isinstance(e, Local) and e.name == root else None


def follow(path: Path, root: Expr) -> Expr:
    for step in path:
        root = step(root)
    return root


def path_functions(functions: Iterable[Function]) -> set[str]:
    """Those that only follow a path from their parameter, perhaps by calling an earlier one."""
    found: set[str] = set()
    for function in functions:
        e = function.body
        while isinstance(e, Left | Right):
            e = e.operand
        if isinstance(e, Call) and e.function in found and len(e.arguments) == 1:
            e = e.arguments[0]
        if isinstance(e, Local):
            found.add(function.name)
    return found


def parts_used(body: Expr, root: str) -> list[Path]:
    """Paths to the elements or tails of the list `root` that hold all that `body` reads of it."""
    found: dict[Path, None] = {}
    pending: list[Node] = [body]
    while pending:
        e = pending.pop()
        if (path := path_of(e, root)) is not None:
            found[path[: path.index(Left) + 1] if Left in path else path] = None
        elif contains(e, Local):
            pending += e.children()
    outermost = [path for path in found if not any(path[:n] in found for n in range(len(path)))]
    return sorted(outermost, key=lambda path: (len(path), Left not in path))
