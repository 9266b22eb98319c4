"""What a field's annotation tells the framework: its type, its number, and the names it holds."""

import dataclasses
import types
import typing
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any

from nanopass.errors import DefinitionError

VARIABLE = "variable"


@dataclass(frozen=True)
class Declares:
    """Marks a string field that introduces a name."""

    namespace: str = VARIABLE


@dataclass(frozen=True)
class Refers:
    """Marks a string field that uses a name."""

    namespace: str = VARIABLE


class Mark(Enum):
    IN_ORDER = "each item of the sequence sees the names that earlier items declare"
    QUOTED = "the string is text, not a name, and always prints in quotes"


IN_ORDER = Mark.IN_ORDER

Binder = Annotated[str, Declares()]
Name = Annotated[str, Refers()]
Text = Annotated[str, Mark.QUOTED]


@dataclass(eq=False)
class FieldSpec:
    """One field of a form."""

    name: str
    default: Any = dataclasses.MISSING
    types: tuple[type, ...] = ()  # node classes, or one of str, int, float, bool, bytes, an enum
    holds_nodes: bool = False
    many: bool = False
    optional: bool = False
    marks: tuple[object, ...] = ()

    @property
    def has_default(self) -> bool:
        return self.default is not dataclasses.MISSING

    def items(self, owner: object) -> Sequence[Any]:
        """The field's values in `owner`, however many it has."""
        value = getattr(owner, self.name)
        return value if self.many else () if value is None else (value,)


def describe(field: dataclasses.Field[Any], module: dict[str, Any], node_base: type) -> FieldSpec:
    """Read a field's annotation; names in quotes are looked up in `module`."""
    spec = FieldSpec(field.name, field.default)
    _read(field.type, spec, module)
    spec.holds_nodes = all(issubclass(each, node_base) for each in spec.types)
    is_plain = spec.types[0] in (str, int, float, bool, bytes) or issubclass(spec.types[0], Enum)
    if not spec.holds_nodes and (len(spec.types) > 1 or not is_plain):
        raise DefinitionError(
            f"field '{field.name}' must hold nodes, or just one of"
            " str, int, float, bool, bytes or an enum"
        )
    return spec


def _read(annotation: Any, spec: FieldSpec, module: dict[str, Any]) -> None:
    if type(annotation) is type and annotation is not type(None):  # the usual case, so first
        spec.types += (annotation,)
        return
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if isinstance(annotation, typing.ForwardRef):
        _read(annotation.__forward_arg__, spec, module)
    elif isinstance(annotation, str):
        _read(eval(annotation, module), spec, module)  # as typing.get_type_hints does, but faster
    elif origin is Annotated:
        spec.marks += arguments[1:]
        _read(arguments[0], spec, module)
    elif origin in (typing.Union, types.UnionType):
        for alternative in arguments:
            _read(alternative, spec, module)
    elif origin in (Sequence, tuple) and not spec.many:
        spec.many = True
        _read(arguments[0], spec, module)
    elif annotation is type(None):
        spec.optional = True
    elif origin is None and isinstance(annotation, type):
        spec.types += (annotation,)
    else:
        raise DefinitionError(f"field '{spec.name}' cannot have the type {annotation}")
