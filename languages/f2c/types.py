"""F2C's types. In the region calculus the same forms name regions in place of variables."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from nanopass import Binder, Name, Node, Rejection, node

MAX_TYPE_DEPTH = 2_500


@node(bare=True)
class Mention(Node):
    """A variable that is named but not read: in an effect, or as an effect argument."""

    name: Name


class Type(Node):
    @cached_property
    def free(self) -> frozenset[str]:
        """The paper's fv(T): the variables that this type mentions and does not bind."""
        if isinstance(self, Forall):
            return self.body.free - {self.parameter}
        if isinstance(self, FunctionType):
            parts = [part.free for part in (*self.params, self.result)]
            return names_in(self.effect).union(*parts)
        return frozenset()

    @cached_property
    def depth(self) -> int:
        parts = [part.depth for part in self.children() if isinstance(part, Type)]
        return 1 + max(parts, default=0)


@node(tag="int")
class IntType(Type, interned=True):
    pass


@node(tag="int-list")
class ListType(Type, interned=True):
    pass


@node(tag="func")
class FunctionType(Type):
    params: Sequence[Type]
    result: Type
    effect: Sequence[Mention] = ()  # what a call may read; a set


@node(scope={"parameter": ["body"]})
class Forall(Type):
    """`<p> T`: the type of an effect abstraction."""

    parameter: Binder
    body: Type


@node(tag="?")
class Omitted(Type, interned=True):
    """A type that the program leaves to `infer-types`."""


INT, LIST, OMITTED = IntType(), ListType(), Omitted()


def names_in(effect: Sequence[Mention]) -> frozenset[str]:
    return frozenset(mention.name for mention in effect)


def within_limit(type_: Type) -> Type:
    if type_.depth > MAX_TYPE_DEPTH:
        raise Rejection(f"this type nests deeper than the limit of {MAX_TYPE_DEPTH:,}")
    return type_


def instantiate(abstraction: Forall, argument: str) -> Type:
    """The paper's T[p:=y]."""
    return substitute(abstraction.body, {abstraction.parameter: argument})


def substitute(type_: Type, renaming: Mapping[str, str]) -> Type:
    """Rename free variables, all at once."""
    renaming = {old: new for old, new in renaming.items() if old in type_.free}
    if not renaming:
        return type_
    if isinstance(type_, FunctionType):
        return FunctionType(
            [substitute(param, renaming) for param in type_.params],
            substitute(type_.result, renaming),
            [Mention(renaming[x.name]) if x.name in renaming else x for x in type_.effect],
        )
    assert isinstance(type_, Forall)
    parameter = type_.parameter
    while parameter in renaming.values() or parameter in type_.free:  # it must capture nothing
        parameter += "'"
    if parameter != type_.parameter:
        renaming[type_.parameter] = parameter
    return Forall(parameter, substitute(type_.body, renaming))


def same_type(left: Type, right: Type) -> bool:
    """Equal up to the names of `<p>` binders, with effects compared as sets."""
    return _same(left, right, {}, {}, 0)


def _same(
    left: Type, right: Type, on_left: Mapping[str, int], on_right: Mapping[str, int], level: int
) -> bool:
    """A bound name stands for the level of its binder, as in de Bruijn's notation."""
    if left is right and all(on_left.get(name) == on_right.get(name) for name in left.free):
        return True
    if isinstance(left, Forall) and isinstance(right, Forall):
        on_left, on_right = {**on_left, left.parameter: level}, {**on_right, right.parameter: level}
        return _same(left.body, right.body, on_left, on_right, level + 1)
    if not (isinstance(left, FunctionType) and isinstance(right, FunctionType)):
        return False
    left_effect = {on_left.get(each.name, each.name) for each in left.effect}
    right_effect = {on_right.get(each.name, each.name) for each in right.effect}
    if left_effect != right_effect or len(left.params) != len(right.params):
        return False
    for one, other in zip(left.params, right.params, strict=True):
        if not _same(one, other, on_left, on_right, level):
            return False
    return _same(left.result, right.result, on_left, on_right, level)
