"""A program as the typing rules see it: one frame for the top level, and one for each function.

Every variable must have a name of its own.
"""

from collections.abc import Sequence
from functools import cached_property

from languages.f2c import forms as f
from languages.f2c.late_forms import DeclareGlobal, Define, Get, HoistedProgram, LetRegion, Store
from languages.f2c.sugar import DeclareProc
from languages.f2c.types import Mention
from languages.wording import written_name
from nanopass import Node, Note, find
from nanopass.nodes import N

Root = f.Program | HoistedProgram
Binding = (
    f.Param | f.Declare | f.Let | f.Fix | f.EffectAbstraction | DeclareProc
    | LetRegion | Store | Define | DeclareGlobal
)  # fmt: skip


def bindings_in(tree: Node, skip: type[Node] | None = None) -> list[Binding]:
    """The nodes that declare a variable or a region, in the order of the text."""
    return find(tree, *Binding.__args__, skip=skip)


def declared_here(binding: Binding) -> Note:
    name, span = written_name(binding.name), binding.span
    match binding:
        case f.Let(value=f.Var(copied) as read) if written_name(copied) == name:
            span = read.span  # the `; y` of a function, whose `let` covers all of that function
    return Note(f"'{name}' is declared here", span)


class Frame:
    def __init__(self, owner: Root | f.Function) -> None:
        self.owner = owner
        self.params: Sequence[f.Param] = owner.params if isinstance(owner, f.Function) else ()
        self.effect: Sequence[Mention] = owner.effect if isinstance(owner, f.Function) else ()

    def find(self, *sorts: type[N]) -> list[N]:
        """The nodes of these sorts in this frame's own code, not in the functions inside it."""
        return find(self.owner.body, *sorts, skip=f.Function)

    @cached_property
    def variables(self) -> dict[str, f.Param | f.Declare]:
        """The paper's φ2: the stack variables that a return or a tail call pops."""
        declared: list[f.Param | f.Declare] = [*self.params, *self.find(f.Declare)]
        return {each.name: each for each in declared}


def frames_of(program: Root) -> list[Frame]:
    return [Frame(program), *map(Frame, find(program, f.Function))]


def values_read_in(program: Root) -> list[f.Var]:
    """The reads of a variable for any purpose but to call it at once."""
    callees = {call.callee for call in find(program, f.Call)}
    return [read for read in find(program, f.Var) if read not in callees]


def captures_in(program: Root) -> dict[f.Function, list[str]]:
    """For each function, the outer variables that it reads, or that a function inside it reads."""
    captures: dict[f.Function, list[str]] = {}
    for function in reversed(find(program, f.Function)):  # the inner ones first
        frame = Frame(function)
        read = [each.name for each in frame.find(f.Var)] + [each.name for each in frame.find(Get)]
        read += [name for inner in frame.find(f.Function) for name in captures[inner]]
        own = {each.name for each in (*frame.params, *bindings_in(function.body, f.Function))}
        captures[function] = [name for name in dict.fromkeys(read) if name not in own]
    return captures
