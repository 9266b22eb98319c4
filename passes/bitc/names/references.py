"""Resolve the uses of top-level names inside types and expressions."""

import re

from languages.bitc import expressions as x
from languages.bitc.declarations import Data, Kind, Trait
from languages.bitc.late_forms import Builtin, Global
from languages.bitc.primitives import Primitive
from languages.bitc.types import BUILT_IN, Applied, Holds, Type, TypeName, named
from languages.wording import counted
from nanopass import Pass, Rejection, Span, find, replace, rule, top_down
from nanopass.source import here
from passes.bitc.names.scopes import Entity, Scope, Sort
from passes.bitc.reading.words import RESERVED

_PRIMITIVES = {f"__{each.name.lower()}": each for each in Primitive}


class References(Pass):
    """The rules for uses. `resolve-globals` adds those for definitions."""

    scope: Scope
    locals: set[str]  # of the definition being read
    quantified: dict[str, None] | None  # in a theorem, the unbound names so far
    hidden: dict[Data, str]  # the interface of each type that only it and its providers may open

    @top_down
    def use(self, e: x.Var | x.Select) -> x.Expr:
        """`a.b.c` may be a name with dots, selections from a value, or some of each."""
        selections: list[x.Select] = []
        root: x.Expr = e
        while isinstance(root, x.Select):
            selections.append(root)
            root = root.subject
        result = self.name(root, selections) if isinstance(root, x.Var) else self.rewrite(root)
        for selection in reversed(selections):
            result = replace(selection, subject=result)
        return result

    def name(self, root: x.Var, selections: list[x.Select]) -> x.Expr:
        """Takes those of `selections`, from the end, that are part of the name."""
        if root.name in self.locals:
            return root
        here.span = root.span or here.span
        if self.scope.unit.is_library and root.name in _PRIMITIVES:
            return Builtin(_PRIMITIVES[root.name])
        if not self.scope.find(root.name):
            if root.name in RESERVED:
                raise Rejection(f"'{root.name}' is a reserved word, not a value")
            if self.quantified is not None:
                self.quantified[root.name] = None
                return root
        entity = self.scope.look_up(root.name)
        while selections and entity.sort in (Sort.INTERFACE, Sort.TYPE):
            here.span = selections[-1].span or here.span
            entity = self.scope.member(entity, selections.pop().name)
        if entity.sort is not Sort.VALUE:
            self.check_constructor(entity)
        return Global(entity.name)

    def check_constructor(self, entity: Entity) -> None:
        data = entity.data
        if data is None or (entity.sort is Sort.TYPE and data.kind in (Kind.UNION, Kind.REPR)):
            raise Rejection(f"'{entity.name}' is {entity.sort.value}, not a value")
        interface = self.hidden.get(data)
        own = self.scope.unit.public_name if self.scope.unit.interface else None
        if interface not in (None, own, *self.scope.provided):
            problem = f"only '{interface}' and its providers can use the constructor"
            raise Rejection(f"{problem} '{entity.name}', whose type is opaque")
        if data.only_declared:
            raise Rejection(f"'{entity.name}' is only declared so far, so it cannot be constructed")

    @rule
    def tag(self, tag: x.Tag) -> x.Tag:
        entity = self.scope.look_up(tag.name)
        if entity.sort is not Sort.CONSTRUCTOR:
            raise Rejection(f"'{tag.name}' is {entity.sort.value}, not a constructor of a union")
        self.check_constructor(entity)
        return replace(tag, name=entity.name)

    @top_down
    def size(self, e: x.SizeOf) -> x.SizeOf:
        is_type = e.type is not None and (e.value is None or self.is_type(e.type, e.value))
        return self.descend(replace(e, value=None) if is_type else replace(e, type=None))

    def is_type(self, type_: Type, value: x.Expr) -> bool:
        """Whether an operand that can be read both ways means the type. A local hides a type."""
        root = x.root_of(value)
        if isinstance(root, x.Var) and root.name in self.locals:
            return False
        names = {each.name for each in find(type_, TypeName, Applied)} - BUILT_IN.keys()
        entities = [self.scope.find(name) for name in names]
        return all(entity and entity.sort is Sort.TYPE for entity in entities)

    @rule
    def type_name(self, type_: TypeName | Applied) -> Type:
        name, count = type_.name, BUILT_IN.get(type_.name)
        try:
            if count is None:
                entity = self.scope.look_up(name)
                if entity.sort is not Sort.TYPE or entity.data is None:
                    raise Rejection(f"'{name}' is {entity.sort.value}, not a type")
                name, count = entity.name, len(entity.data.parameters)
            _check_count(type_.name, count, len(type_.arguments))
        except Rejection as rejection:
            raise _pointing_at(type_.name, rejection) from None
        if count and {name, type_.arguments[0].name} == {"boxed", "unboxed"}:
            return type_.arguments[0].arguments[0]  # each undoes the other
        return named(name, *type_.arguments)

    @rule
    def constraint(self, constraint: Holds) -> Holds:
        try:
            entity = self.scope.look_up(constraint.trait)
            if entity.sort is not Sort.TRAIT or not isinstance(entity.item, Trait):
                raise Rejection(f"'{constraint.trait}' is {entity.sort.value}, not a trait")
            _check_count(constraint.trait, len(entity.item.parameters), len(constraint.types))
        except Rejection as rejection:
            raise _pointing_at(constraint.trait, rejection) from None
        return Holds(entity.name, constraint.types)


def _check_count(name: str, wanted: int, given: int) -> None:
    if wanted != given:
        raise Rejection(f"'{name}' takes {counted(wanted, 'type argument')}, but has {given}")


def _pointing_at(name: str, rejection: Rejection) -> Rejection:
    """Types and constraints have no positions of their own, so look for the name in the text.

    It is in the form that holds it, or else in a `where` or `forall` before that form.
    """
    if here.span is None:
        return rejection
    source, start, end = here.span
    spelling = re.escape(name).replace("_", "[-_]")
    mentions = re.finditer(rf"//.*|(?<![-\w'.])({spelling})(?!-?\w)", source.text[:end])
    spans = [Span(source, *found.span()) for found in mentions if found[1]]
    inside = [span for span in spans if span.start >= start]
    nearest = inside[0] if inside else spans[-1] if spans else here.span
    return Rejection(rejection.message, nearest, rejection.notes)
