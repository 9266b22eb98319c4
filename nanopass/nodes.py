"""Nodes: the typed, immutable dataclasses that programs are made of.

    class Expr(Node): ...        a sort: a base class, with forms as its alternatives

    @node
    class And(Expr):             a form
        left: Expr
        right: Expr

A field holds a node, a plain value or an enum; `X | None` and `Sequence[X]` work too. Any iterable
may be given for a sequence, and is stored as a tuple. Nodes compare by identity.
"""

import dataclasses
import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, wraps
from typing import Any, ClassVar, ParamSpec, Self, TypeVar, dataclass_transform, overload

from nanopass import generate
from nanopass.fields import FieldSpec, describe
from nanopass.source import Span

N = TypeVar("N", bound="Node")
T = TypeVar("T")
P = ParamSpec("P")

_WORD_BREAK = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|_")


class Node:
    """The base of all sorts and forms. A sort passes these keywords on to its forms:

    interned   equal nodes are one object, so `==` and hashing go by structure. They have no span.
    own_line   in the text form, each one starts a line, as statements should.
    """

    form: ClassVar["Form"]
    is_interned: ClassVar[bool] = False
    starts_line: ClassVar[bool] = False

    span: Span | None
    form_bits: int  # a bit for each form in this subtree, so that walks can skip it
    valid_under: object = None  # the grammar that this subtree is known to obey

    def __init_subclass__(cls, interned: bool = False, own_line: bool = False) -> None:
        cls.is_interned |= interned
        cls.starts_line |= own_line

    def children(self) -> Sequence["Node"]:
        """The nodes directly below this one, in the order of the fields."""
        raise NotImplementedError

    def map_children(self, change: Callable[[Any], Any]) -> Self:
        """Apply `change` to each child, splicing lists into sequences. Shares what is unchanged."""
        raise NotImplementedError

    def __repr__(self) -> str:
        from nanopass.text.printer import show

        return show(self)


@dataclasses.dataclass(eq=False)
class Form:
    """All that the framework knows about one node class. `node` explains the options."""

    cls: type[Node]
    bit: int
    tag: str
    head: str | None = None
    bare: bool = False
    scope: Mapping[str, Sequence[str]] = dataclasses.field(default_factory=dict)
    exports: Sequence[str] = ()
    unit: bool = False

    @cached_property
    def fields(self) -> tuple[FieldSpec, ...]:
        """Worked out on first use, when the forward references exist."""
        module = vars(sys.modules[self.cls.__module__])
        declared = vars(self.cls)["__dataclass_fields__"].values()
        return tuple(describe(field, module, Node) for field in declared)

    @cached_property
    def field_names(self) -> tuple[str, ...]:
        return tuple(vars(self.cls)["__dataclass_fields__"])


ALL_FORMS: list[Form] = []
_bits_under: dict[type, int] = {}  # for each sort, the bits of its forms
_bits_cache: dict[object, int] = {}


@overload
def node(cls: type[N], /) -> type[N]: ...
@overload
def node(
    *,
    tag: str | None = None,
    head: str | None = None,
    bare: bool = False,
    scope: Mapping[str, Sequence[str]] = ...,
    exports: Sequence[str] = (),
    unit: bool = False,
) -> Callable[[type[N]], type[N]]: ...
@dataclass_transform(eq_default=False, frozen_default=True)
def node(cls: Any = None, /, *, tag: str | None = None, **options: Any) -> Any:
    """Declare a form.

    How it prints (by default `(kebab-name field ...)`, with defaulted fields as `:keywords`):
      tag      the word after the bracket; "" for none, where the form is its field's only choice
      head     an enum field whose value is that word: `(add x y)`, not `(primitive add x y)`
      bare     its one field stands alone: `x` and `5`, not `(var x)` and `(number 5)`
    How it binds (a `Binder` field that `scope` does not list declares its name to the parent):
      scope    {"params": ["body"]}: the names that `params` declares are visible in `body`
      exports  fields whose nodes' names are declared to the parent too
      unit     it is a function or the like: fresh names are numbered anew inside it
    """

    def declare(cls: Any) -> Any:
        cls.__doc__ = cls.__doc__ or " "  # or dataclass spends long making one up
        dataclasses.dataclass(cls, init=False, repr=False, eq=False)
        word = kebab_case(cls.__name__) if tag is None else tag
        cls.form = Form(cls, 1 << len(ALL_FORMS), word, **options)
        ALL_FORMS.append(cls.form)
        for sort in cls.__mro__:
            _bits_under[sort] = _bits_under.get(sort, 0) | cls.form.bit
        _bits_cache.clear()
        generate.install_methods(cls)
        return cls

    return declare(cls) if cls else declare


def kebab_case(name: str) -> str:
    return _WORD_BREAK.sub("-", name.strip("_")).lower()


def bits_of(sorts: Any) -> int:
    """The bits of all forms under a class, or under a union or tuple of classes."""
    bits = _bits_cache.get(sorts)
    if bits is None:
        bits = _bits_under.get(sorts, 0)
        for sort in sorts if isinstance(sorts, tuple) else getattr(sorts, "__args__", ()):
            bits |= bits_of(sort)
        _bits_cache[sorts] = bits
    return bits


def forms_in(bits: int) -> list[Form]:
    """The forms whose bits are set, in the order of their declaration."""
    forms = []
    while bits:
        forms.append(ALL_FORMS[bits.bit_length() - 1])
        bits ^= forms[-1].bit
    return forms[::-1]


def contains(tree: Node, *sorts: type[Node]) -> bool:
    """Whether `tree` holds a node of one of the sorts. Takes constant time."""
    return tree.form_bits & (_bits_cache.get(sorts) or bits_of(sorts)) != 0


def find(tree: Node | Sequence[Node], *sorts: type[N], skip: type[Node] | None = None) -> list[N]:
    """All nodes of the sorts in `tree`, parents first, without looking inside any `skip` node."""
    wanted, closed = bits_of(sorts), bits_of(skip) if skip else 0
    found: list[Any] = []
    pending = [tree] if isinstance(tree, Node) else list(reversed(tree))
    while pending:
        current = pending.pop()
        if current.form_bits & wanted:
            bit = current.form.bit
            if bit & wanted:
                found.append(current)
            if not bit & closed:
                pending += current.children()[::-1]
    return found


def walk(tree: Node) -> Iterator[Node]:
    """Every node of `tree`, parents first."""
    pending = [tree]
    while pending:
        current = pending.pop()
        yield current
        pending += current.children()[::-1]


def replace(original: N, /, **changes: object) -> N:
    """A copy with some fields changed and the same span; the original if nothing differs."""
    for name, value in changes.items():
        old = getattr(original, name)
        if old is not value and not _same(old, value):
            break
    else:
        return original
    values = []
    for name in original.form.field_names:
        values.append(changes.pop(name) if name in changes else getattr(original, name))
    copy = type(original)(*values, **changes)  # any that are left name no field, and are refused
    if not copy.is_interned:
        copy.span = original.span
    return copy


def _same(old: object, new: object) -> bool:
    if isinstance(new, list):
        new = tuple(new)
    return not isinstance(old, float) and old == new  # 0.0 == -0.0


def located(function: Callable[P, T]) -> Callable[P, T]:
    """Give the span of the first node argument to the nodes and errors that `function` makes.

    Rules need no such help. It is for recursion written by hand, as in a type checker.
    """
    return wraps(function)(generate.span_setter(function, Node))
