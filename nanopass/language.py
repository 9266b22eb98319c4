"""Languages: named sets of forms and invariants, each declared as a difference from its parent."""

import importlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import ModuleType, UnionType
from typing import Any, get_args

from nanopass.errors import DefinitionError
from nanopass.fields import FieldSpec
from nanopass.machine import Machine
from nanopass.nodes import ALL_FORMS, Form, Node, bits_of, kebab_case

Narrowings = Mapping[tuple[type[Node], str], type[Node] | UnionType]


class Violation(Exception):
    """A program breaks a rule of its language at `node`."""

    def __init__(self, message: str, node: Node | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.node = node
        self.rule = "grammar"  # the validator puts an invariant's name here


@dataclass(frozen=True)
class Invariant:
    """A rule that a grammar cannot state. `check` raises `Violation` if a program breaks it."""

    name: str
    description: str
    check: Callable[[Any], object]


def invariant(check: Callable[[Any], object]) -> Invariant:
    """Make an invariant of a function, which gives it its name and, by its docstring, its text."""
    return Invariant(kebab_case(check.__name__), " ".join((check.__doc__ or "").split()), check)


@dataclass(eq=False, repr=False)
class Language:
    """A set of programs. Declare the first of a family like this, and the others with `extend`."""

    name: str
    summary: str
    root: type[Node]
    forms: Sequence[type[Node]]
    invariants: Sequence[Invariant] = ()
    narrowed: Narrowings = field(default_factory=dict)
    interpreter: str | None = None  # "module:function", imported when a program is first run
    parent: "Language | None" = None

    def __post_init__(self) -> None:
        self.forms = tuple(dict.fromkeys([self.root, *self.forms]))
        self.form_bits = 0
        for cls in self.forms:
            if "form" not in cls.__dict__:
                raise DefinitionError(f"language '{self.name}': {cls.__name__} lacks @node")
            self.form_bits |= cls.form.bit
        self.units = [cls for cls in self.forms if cls.form.unit]

    def extend(
        self,
        name: str,
        summary: str,
        *,
        add: Iterable[type[Node]] = (),
        remove: Iterable[type[Node]] = (),
        narrow: Narrowings | None = None,
        require: Iterable[Invariant] = (),
        waive: Iterable[Invariant] = (),
        root: type[Node] | None = None,
        interpreter: str | None = None,
    ) -> "Language":
        """Declare a language by its difference from this one.

        `remove` takes forms or whole sorts. `narrow={(If, "test"): Atom}` limits a field.
        """
        removed, waived = tuple(remove), tuple(waive)
        for sort in removed:
            if not self.form_bits & bits_of(sort):
                raise DefinitionError(
                    f"language '{name}' removes {sort.__name__}, which '{self.name}' does not have"
                )
        forms = [cls for cls in self.forms if not issubclass(cls, removed)] + list(add)
        narrowed = {**self.narrowed, **(narrow or {})}
        for cls, field_name in narrow or {}:
            if field_name not in vars(cls)["__dataclass_fields__"]:
                raise DefinitionError(f"language '{name}': {cls.__name__} has no '{field_name}'")
        return Language(
            name,
            summary,
            root or self.root,
            forms,
            [*(each for each in self.invariants if each not in waived), *require],
            {place: sorts for place, sorts in narrowed.items() if place[0] in forms},
            interpreter or self.interpreter,
            parent=self,
        )

    def sorts_at(self, form: Form, field: FieldSpec) -> tuple[type, ...]:
        """The classes that a field may hold in this language."""
        narrowed = self.narrowed.get((form.cls, field.name))
        return field.types if narrowed is None else get_args(narrowed) or (narrowed,)

    def alternatives(self, sorts: tuple[type, ...]) -> list[type[Node]]:
        """This language's forms that belong to one of the sorts."""
        bits = bits_of(sorts)
        return [cls for cls in self.forms if cls.form.bit & bits]

    @cached_property
    def shape(self) -> frozenset[object]:
        """What a field-by-field check depends on. Languages of one shape share its verdicts."""
        shape: frozenset[object] = frozenset(self.narrowed.items())
        return _shapes.setdefault(shape, shape)

    def includes(self, other: "Language") -> bool:
        """Whether the declarations show every program of `other` to be one of this language."""
        return (
            not other.form_bits & ~self.form_bits
            and set(self.invariants) <= set(other.invariants)
            and all(
                other.narrowed.get(place) == sorts
                for place, sorts in self.narrowed.items()
                if place[0] in other.forms
            )
        )

    def load_interpreter(self) -> Callable[[Node, Machine], int] | None:
        """The function that runs a program of this language and returns its exit status."""
        if self.interpreter is None:
            return None
        module, function = self.interpreter.split(":")
        run: Callable[[Node, Machine], int] = getattr(importlib.import_module(module), function)
        return run

    def __repr__(self) -> str:
        return f"<language {self.name}>"


_shapes: dict[frozenset[object], frozenset[object]] = {}


def forms_of(*modules: ModuleType | str) -> list[type[Node]]:
    """The forms that the modules have declared so far. A module passes `__name__` for its own."""
    names = {module if isinstance(module, str) else module.__name__ for module in modules}
    return [form.cls for form in ALL_FORMS if form.cls.__module__ in names]
