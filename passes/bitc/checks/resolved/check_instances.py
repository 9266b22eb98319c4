"""Check that the instances of each trait always leave one choice.

    instance Weigh(bool, 'b)  instance Weigh('a, char)    =>    error: which is for (bool, char)?

Two heads may overlap only if one is a special case of the other. They must also agree on what a
`tyfn` determines, and a closed trait takes instances only in its own unit.
"""

from languages.bitc.declarations import Instance, Program, Trait
from languages.bitc.display import show_constraint, show_name, show_types
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.typed.instances import Head, Heads, heads_of
from languages.bitc.typed.sharing import Sharing
from languages.bitc.types import Holds, Type, erased, substitute, unify, unify_all
from nanopass import Check, Note, Rejection, at


class CheckInstances(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        directory = directory_of(program)
        self.sharing = Sharing(directory)
        earlier = {name: Heads() for name in directory.traits}
        for unit in program.units:
            own = {item for item in unit.items if isinstance(item, Trait)}
            for instance in (item for item in unit.items if isinstance(item, Instance)):
                trait = directory.traits[instance.head.trait]
                with at(instance.span):
                    if trait.closed and trait not in own:
                        name = show_name(trait.name)
                        raise Rejection(f"'{name}' is closed: only its own unit can add instances")
                    if not unit.is_library:
                        self.check_against(instance, trait, earlier[trait.name])
                earlier[trait.name].add(instance, self.sharing)

    def check_against(self, instance: Instance, trait: Trait, earlier: Heads) -> None:
        head = heads_of(instance, self.sharing)[0]
        for other in earlier.all if trait.dependencies else earlier.near(head.types):
            if problem := _overlap(trait, head, other) or _disagreement(trait, head, other):
                shown = show_constraint(Holds(trait.name, other.types))
                raise Rejection(
                    problem, notes=[Note(f"the other one is {shown}", other.instance.span)]
                )


def _overlap(trait: Trait, head: Head, other: Head) -> str | None:
    found: dict[str, Type] = {}
    if not unify_all(head.exact, other.renamed().exact, found):
        return None
    if head.is_special_case_of(other) or other.is_special_case_of(head):
        return None
    both = show_types([erased(substitute(each, found)) for each in head.exact])
    return f"two instances cover {show_name(trait.name)}({both}), and neither is more specific"


def _disagreement(trait: Trait, head: Head, other: Head) -> str | None:
    ours = dict(zip(trait.parameters, head.types, strict=True))
    theirs = dict(zip(trait.parameters, other.renamed().types, strict=True))
    for dependency in trait.dependencies:
        found: dict[str, Type] = {}
        if all(unify(ours[name], theirs[name], found) for name in dependency.given):
            right = dependency.determined
            if substitute(ours[right], found) is not substitute(theirs[right], found):
                return (
                    f"two instances of '{show_name(trait.name)}' agree on"
                    f" {', '.join(dependency.given)}, which determines {right}, but differ on that"
                )
    return None
