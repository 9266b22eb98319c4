"""Give each region a colour, which it keeps from stage to stage."""

import re
from collections.abc import Sequence
from functools import cache

from nanopass import Node, find
from nanopass.fields import FieldSpec
from nanopass.nodes import Form, forms_in

_WORD = re.compile(r"[^\s()\[\],$]+")


class Palette:
    """Region names are local to a function, so a colour belongs to a function and a name."""

    def __init__(self) -> None:
        self.colours: dict[tuple[str, str], int] = {}
        self.latest: dict[str, list[str]] = {}

    def colours_in(self, function: str, nodes: Sequence[Node], text: str) -> dict[str, int]:
        """Once lowered, a region is a plain variable; it stays coloured while its name lasts."""
        earlier = self.latest.get(function, [])
        named = [name for node in nodes for name in _regions_named_in(node)]
        words = set(_WORD.findall(text)) if earlier or named else set()
        names = [name for name in dict.fromkeys([*earlier, *named]) if name in words]
        self.latest[function] = names
        return {
            name: self.colours.setdefault((function, name), len(self.colours)) for name in names
        }


def _regions_named_in(tree: Node) -> list[str]:
    forms = [form.cls for form in forms_in(tree.form_bits) if _region_fields(form)]
    nodes = find(tree, *forms)
    return [name for n in nodes for field in _region_fields(n.form) for name in field.items(n)]


@cache
def _region_fields(form: Form) -> list[FieldSpec]:
    """Every language calls them `region` or `regions`, or `name` in a form about a region."""
    names = ["region", "regions", *(["name"] if "Region" in form.cls.__name__ else [])]
    return [field for field in form.fields if field.name in names and field.types == (str,)]
