"""Find the names that a program uses out of scope, once every variable has a name of its own.

The framework's `free_names` would do, but it walks a type wherever the type stands. Inferred types
share their parts, so that can take time that grows with the square of the program's size.
"""

from collections.abc import Sequence

from languages.f2c import forms as f
from languages.f2c.frames import Binding, Root
from languages.f2c.late_forms import Define, Get, HoistedProgram, Store
from languages.f2c.types import Mention, Type
from nanopass import Node, contains


def out_of_scope(program: Root) -> list[tuple[str, Node]]:
    """Each such name, with the node or the type that uses it."""
    walk = _Walk()
    if isinstance(program, HoistedProgram):
        walk.visible.update(each.name for each in program.functions)
    walk.visit(program)
    return walk.found


def mentions_in(program: Root) -> list[Mention]:
    """Like `find(program, Mention)`, but it looks into a shared type only once."""
    mentions, seen = [], set[Node]()
    pending: list[Node] = [program]
    while pending:
        node = pending.pop()
        if isinstance(node, Mention):
            mentions.append(node)
        elif node not in seen and contains(node, Mention):
            seen.add(node)
            pending += reversed(node.children())
    return mentions


class _Walk:
    def __init__(self) -> None:
        self.visible: set[str] = set()
        self.found: list[tuple[str, Node]] = []

    def visit(self, node: Node) -> None:
        match node:
            case f.Var() | Get() | Mention():
                self.use(node.name, node)
            case Type():
                self.found += [(name, node) for name in sorted(node.free - self.visible)]
            case f.Block():
                self.block(node)
            case f.Function():
                self.scope(node.params, node)
            case f.Let() | f.Fix() | f.EffectAbstraction():
                self.scope([node], node)
            case _:
                for child in node.children():
                    self.visit(child)

    def use(self, name: str, user: Node) -> None:
        if name not in self.visible:
            self.found.append((name, user))

    def scope(self, bindings: Sequence[Binding], owner: Node) -> None:
        """The bindings are visible in the owner's body, which is its last child."""
        *outside, body = owner.children()
        for child in outside:
            self.visit(child)
        self.visible.update(each.name for each in bindings)
        self.visit(body)
        self.visible.difference_update(each.name for each in bindings)

    def block(self, block: f.Block) -> None:
        names = []
        for declaration in block.declarations:
            if isinstance(declaration, Define):
                self.visible.add(declaration.name)
            if isinstance(declaration, Store):
                self.use(declaration.region, declaration)
            self.visit(declaration)
            if isinstance(declaration, Binding):
                self.visible.add(declaration.name)
                names.append(declaration.name)
        self.visit(block.ending)
        self.visible.difference_update(names)
