"""SIL in which each name shows what it means: a definition, a parameter, or neither as yet."""

from languages.sil.forms import Declaration, Let, Open, Program, Use
from languages.sil.stages.unannotated import UNANNOTATED
from nanopass import Node, Violation, find, invariant


@invariant
def definitions_are_unique(program: Program) -> None:
    """No two definitions have one name."""
    seen = set()
    for definition in find(program, Declaration):
        if definition.name in seen:
            raise Violation(f"the name '{definition.name}' is taken", definition)
        seen.add(definition.name)


@invariant
def definitions_come_first(program: Program) -> None:
    """A definition is used only after its end, and within its `let`."""
    _check_uses(program, set())


def _check_uses(tree: Node, visible: set[str]) -> None:
    for child in tree.children():
        for part in find(child, Use, Let, skip=Let):
            if not isinstance(part, Use):
                _check_uses(part, visible)
            elif part.name not in visible:
                raise Violation(f"no definition of '{part.name}' is in scope", part)
        if isinstance(child, Declaration):
            visible.add(child.name)
    if isinstance(tree, Let):
        visible -= {definition.name for definition in tree.definitions}


RESOLVED = UNANNOTATED.extend(
    "sil-resolved",
    "A name is the use of a definition, a parameter, or open.",
    add=[Use, Open],
    require=[definitions_are_unique, definitions_come_first],
)
