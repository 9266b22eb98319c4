"""The forms of flow graphs. Expressions, simple statements and data are Low's own."""

from collections.abc import Callable, Sequence
from functools import cached_property

from languages.low import forms as low
from languages.x86.graphs import Graph
from nanopass import Name, Node, node, replace


@node
class Choose(low.Stmt):
    """Set an integer variable to one of two values, both of which are safe to compute."""

    name: Name
    test: low.Expr
    then: low.Expr
    otherwise: low.Expr


@node
class HighProduct(low.Stmt):
    """Set `name` to the upper half of the 128-bit product of two i64s."""

    name: Name
    left: low.Expr
    right: low.Expr
    signed: bool = False


@node
class Jump(Node, own_line=True):
    target: str


@node
class Branch(Node, own_line=True):
    test: low.Expr
    then: str
    otherwise: str


@node(tag="")
class Case(Node):
    key: int
    target: str


@node
class Switch(Node, own_line=True):
    type: low.Type
    subject: low.Expr
    default: str
    cases: Sequence[Case]


@node
class Table(Node, own_line=True):
    """Jump to one of the targets. The index is an i64 that is known to be in range."""

    index: low.Expr
    targets: Sequence[str]


Statement = low.Set | low.Store | low.Copy | low.Call | Choose | HighProduct
Exit = Jump | Branch | Switch | Table | low.Return | low.TailCall | low.Unreachable


@node
class Block(Node, own_line=True):
    label: str
    body: Sequence[Statement]
    exit: Exit


@node(unit=True)
class Function(Node, own_line=True):
    """It starts at its first block."""

    name: str
    params: Sequence[low.Variable]
    result: low.Type | None
    blocks: Sequence[Block]
    locals: Sequence[low.Variable] = ()
    slots: Sequence[low.Slot] = ()

    @cached_property
    def graph(self) -> Graph:
        return {block.label: successors(block.exit) for block in self.blocks}

    @cached_property
    def types(self) -> dict[str, low.Type]:
        return {each.name: each.type for each in (*self.params, *self.locals)}


@node
class Program(Node):
    entry: str
    data: Sequence[low.StaticData]
    functions: Sequence[Function]


def assigned(part: Node) -> str | None:
    """The variable that a statement sets."""
    if isinstance(part, (low.Set, Choose, HighProduct)):
        return part.name
    return part.destination if isinstance(part, low.Call) else None


def successors(exit: Exit) -> Sequence[str]:
    match exit:
        case Jump():
            return (exit.target,)
        case Branch():
            return (exit.then, exit.otherwise)
        case Switch():
            return (*(case.target for case in exit.cases), exit.default)
        case Table():
            return exit.targets
    return ()


def retarget(exit: Exit, new: Callable[[str], str]) -> Exit:
    match exit:
        case Jump():
            return replace(exit, target=new(exit.target))
        case Branch():
            return replace(exit, then=new(exit.then), otherwise=new(exit.otherwise))
        case Switch():
            cases = [replace(case, target=new(case.target)) for case in exit.cases]
            return replace(exit, default=new(exit.default), cases=cases)
        case Table():
            return replace(exit, targets=[new(target) for target in exit.targets])
    return exit
