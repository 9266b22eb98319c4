"""Which variables need storage of their own, because it is written or lent."""

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define
from languages.bitc.resolved.directory import Directory
from languages.bitc.typed.checker import types_in
from nanopass import find


def written_variables(definition: Define, directory: Directory) -> set[str]:
    """The local variables of which some part is assigned, or passed by reference."""
    forms = find(definition, x.Assign, late.Lend, late.Slice)
    places = [each.place for each in forms if isinstance(each, x.Assign | late.Lend | late.Slice)]
    if not places:
        return set()
    is_plain = all(isinstance(place, x.Var | late.Global) for place in places)
    types = {} if is_plain else types_in(definition.value, directory)
    names = set()
    for place in places:
        while isinstance(place, late.FieldOf | late.Element):
            place = place.subject
            if directory.is_reference(types[place].name) or types[place].name == "ArrayRef":
                break
        else:
            if isinstance(place, x.Var):
                names.add(place.name)
    binders = [each for each in find(definition, x.Param) if each.type.name == "ByRef"]
    return names - {param.name for param in binders}
