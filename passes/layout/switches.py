"""Tell a union's variants apart: by one tag if they have one, or else member by member."""

from collections.abc import Sequence
from functools import reduce

from languages.core import forms as f
from languages.core.types import Data, Member, Variant
from languages.low import forms as low
from languages.low.forms import Operator
from passes.layout.bits import I32, with_constant
from passes.layout.places import Place, Places
from passes.layout.representation import integer

Body = Sequence[low.Stmt]
Arm = tuple[Sequence[int], Body]


def on_integer(type_: low.Type, subject: low.Expr, arms: Sequence[Arm], default: Body) -> Body:
    arms = [(keys, body) for keys, body in arms if keys]
    if not arms:
        return default
    if len(arms) == 1 and len(arms[0][0]) == 1:
        [([key], body)] = arms
        return [low.If(with_constant(Operator.EQ, type_, subject, key), body, default)]
    cases = [low.Case([integer(type_, key).value for key in keys], body) for keys, body in arms]
    return [low.Switch(type_, subject, [*cases, low.Case([], default)])]


def on_variant(places: Places, subject: Place, data: Data, s: f.Switch, bodies: list[Body]) -> Body:
    listed = {
        key.name: index
        for index, case in enumerate(s.cases)
        for key in case.keys
        if isinstance(key, f.VariantKey)
    }
    groups: list[list[Variant]] = [[] for _ in bodies]
    default = len(bodies) - 1
    for variant in data.variants:
        index = listed.get(variant.name, len(bodies) - 1)
        groups[index].append(variant)
        if variant.otherwise:  # nothing marks it, so it cannot be tested for
            default = index
    arms = [(groups[i], bodies[i]) for i in range(len(bodies)) if i != default and groups[i]]
    if not arms:
        return bodies[default]
    if tags := _common_tag(places, data):
        variant = arms[0][0][0]
        member = tags[variant.name]
        [tag] = places.read(places.member(subject, variant.name, member))
        keyed = [([_stored(tags[each.name]) for each in group], body) for group, body in arms]
        return on_integer(
            places.representation.access(member.type).type, tag, keyed, bodies[default]
        )
    chain = bodies[default]
    for group, body in reversed(arms):
        tests = [_matches(places, subject, variant) for variant in group]
        chain = [low.If(_joined(Operator.OR, tests), body, chain)]
    return chain


def _fixed(variant: Variant) -> list[Member]:
    return [member for member in variant.members if member.fixed is not None and member.bits != 0]


def _stored(member: Member) -> int:
    """The member's fixed value as a load gives it back."""
    return member.stored(member.fixed or 0)


def _common_tag(places: Places, data: Data) -> dict[str, Member]:
    """For each marked variant, its member in a position where that alone tells them all apart."""
    marked = [variant for variant in data.variants if not variant.otherwise]
    if len(marked) < len(data.variants) and any(len(_fixed(each)) != 1 for each in marked):
        return {}
    by_position: dict[object, dict[str, Member]] = {}
    for variant in marked:
        for member in _fixed(variant):
            position = places.representation.layout.position(data.name, variant.name, member.name)
            by_position.setdefault((position, member.type, member.bits), {})[variant.name] = member
    for tags in by_position.values():
        if len({_stored(member) for member in tags.values()}) == len(marked):
            return tags
    return {}


def _matches(places: Places, subject: Place, variant: Variant) -> low.Expr:
    tests = []
    for member in _fixed(variant):
        [value] = places.read(places.member(subject, variant.name, member))
        type_ = places.representation.access(member.type).type
        tests.append(with_constant(Operator.EQ, type_, value, _stored(member)))
    return _joined(Operator.AND, tests) if tests else low.Int(I32, 1)


def _joined(operator: Operator, tests: Sequence[low.Expr]) -> low.Expr:
    return reduce(lambda left, right: low.Binary(operator, I32, left, right), tests)
