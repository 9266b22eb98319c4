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
from languages.bitc.types import Holds, Type, TypeVariable, substitute, unify, variables_in
from nanopass import Check, Note, Rejection, at


class CheckInstances(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        traits = directory_of(program).traits
        earlier = {name: Heads() for name in traits}
        for unit in program.units:
            own = {item for item in unit.items if isinstance(item, Trait)}
            for instance in (item for item in unit.items if isinstance(item, Instance)):
                trait, (head, *_) = traits[instance.head.trait], heads_of(instance)
                with at(instance.span):
                    if trait.closed and trait not in own:
                        name = show_name(trait.name)
                        raise Rejection(f"'{name}' is closed: only its own unit can add instances")
                    heads = earlier[trait.name]
                    rivals = heads.all if trait.dependencies else heads.near(head.types)
                    for other in () if unit.is_library else rivals:
                        _check_pair(trait, head, other)
                heads.add(instance)


def _check_pair(trait: Trait, head: Head, other: Head) -> None:
    apart = {name: TypeVariable(f"{name}'") for name in variables_in(other.types)}
    pairs = [
        (one, substitute(two, apart)) for one, two in zip(head.types, other.types, strict=True)
    ]
    shown = show_constraint(Holds(trait.name, other.types))
    notes = [Note(f"the other one is {shown}", other.instance.span)]
    name = show_name(trait.name)
    found: dict[str, Type] = {}
    overlap = all(unify(*pair, found) for pair in pairs)
    if overlap and head.covers(other.types) == other.covers(head.types):
        both = show_types([substitute(each, found) for each in head.types])
        problem = f"two instances cover {name}({both}), and neither is more specific"
        raise Rejection(problem, notes=notes)
    at_parameter = dict(zip(trait.parameters, pairs, strict=True))
    for dependency in trait.dependencies:
        found = {}
        if all(unify(*at_parameter[each], found) for each in dependency.given):
            one, two = (substitute(each, found) for each in at_parameter[dependency.determined])
            if one is not two:
                raise Rejection(
                    f"two instances of '{name}' agree on {', '.join(dependency.given)}, which"
                    f" determines {dependency.determined}, but differ on that",
                    notes=notes,
                )
