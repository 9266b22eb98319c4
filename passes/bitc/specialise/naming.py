"""Names for the copies that instantiation makes: `map<int32,vector<bool>>`."""

from collections.abc import Sequence

from languages.bitc.display import SUPPORT
from languages.bitc.types import ArrayType, Type, erased
from nanopass import NameSupply

_LONGEST = 12  # names of types in one name of a copy


def name_for(name: str, types: Sequence[Type], is_library: bool, names: NameSupply) -> str:
    """The library's copies are support code. The user's never are, whatever they are called."""
    if is_library:
        name = SUPPORT + (name if name.startswith("bitc.") else f"bitc.{name}")
    elif name.startswith(SUPPORT):
        name = f"_{name}"
    types = [erased(each) for each in types]
    is_long = sum(each.size for each in types) > _LONGEST
    return names.claim(name + ("<...>" if is_long else _spelt(types)))


def _spelt(types: Sequence[Type]) -> str:
    words = [
        ("unit" if each.name == "()" else each.name)
        + (str(each.length) if isinstance(each, ArrayType) else "")
        + _spelt(each.arguments)
        for each in types
    ]
    return f"<{','.join(words)}>" if words else ""
