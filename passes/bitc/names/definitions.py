"""Enter a unit's definitions and declarations in its scope."""

from languages.bitc.declarations import NULLABLE, SPELLINGS, Data, Item, Kind, Proclaim, Trait
from languages.bitc.types import Type, TypeVariable, substitute, variables_in
from nanopass import NameSupply, Note, Rejection, at
from passes.bitc.names.scopes import Entity, Scope, Sort, already_bound


class Definitions:
    def __init__(self, scope: Scope, names: NameSupply) -> None:
        """`names` holds the names that other units have taken."""
        self.scope = scope
        self.names = names

    def new(self, word: str, sort: Sort, item: Item) -> Entity:
        if "." in word:
            raise already_bound(word, self.scope.look_up(word))
        unit = self.scope.unit
        is_qualified = unit.interface and self.scope.prelude is not None
        name = self.names.claim(f"{unit.public_name}.{word}" if is_qualified else word)
        entity = Entity(sort, name, unit, item)
        self.scope.publish(word, entity)
        return entity

    def declare(self, path: str, sort: Sort, item: Item) -> Entity:
        """The entity that a declaration introduces or repeats."""
        entity = self.scope.find(path)
        if entity and entity.sort is sort and not isinstance(entity.item, Trait):
            is_repeat = isinstance(entity.item, Proclaim) or not entity.is_defined
            if is_repeat or entity.home is self.scope.unit:
                return entity
        entity = self.method(path, item) or self.new(path, sort, item)
        entity.is_defined = False
        return entity

    def define(self, path: str, sort: Sort, item: Item) -> Entity:
        """The entity that a definition introduces or completes."""
        entity = self.scope.find(path)
        if entity is None or entity.is_defined or entity.sort is not sort:
            return self.method(path, item) or self.new(path, sort, item)
        interface, owner = entity.home.public_name, self.scope.find(path.rpartition(".")[0])
        # Whoever provides any of an interface may define the methods of its structs.
        is_own_method = owner and owner.sort is Sort.TYPE and interface in self.scope.provided
        if self.scope.unit not in (entity.home, entity.provider) and not is_own_method:
            word = entity.name.removeprefix(f"{interface}.")
            raise Rejection(f"defining '{entity.name}' needs 'provide {interface} {word}' first")
        entity.is_defined = True
        return entity

    def method(self, path: str, item: Item) -> Entity | None:
        """A new entity for `S.m`, if S has the method m and this is its first mention."""
        prefix, _, word = path.rpartition(".")
        owner = self.scope.find(prefix)
        if not (owner and owner.data and word in owner.data.method) or word in owner.members:
            return None
        owner.members[word] = Entity(Sort.VALUE, f"{owner.name}.{word}", self.scope.unit, item)
        return owner.members[word]

    def data(self, data: Data) -> Entity:
        sort = Sort.CONSTRUCTOR if data.kind is Kind.EXCEPTION else Sort.TYPE
        entity = (self.declare if data.only_declared else self.define)(data.name, sort, data)
        if entity.data and _outline(entity.data) != _outline(data):
            raise _differs(entity)
        if entity.data is None or not data.only_declared:
            entity.data = data
        if data.kind in (Kind.UNION, Kind.REPR):
            for constructor in data.constructors:
                with at(constructor.span):
                    member = self.new(constructor.name, Sort.CONSTRUCTOR, data)
                member.data = data
                entity.members[constructor.name] = member
            if entity.name == NULLABLE:
                entity.members |= {other: entity.members[name] for other, name in SPELLINGS.items()}
        return entity

    def check_repeated(self, entity: Entity, first: Proclaim, again: Proclaim) -> None:
        if _numbered(first.type) is not _numbered(again.type):
            raise _differs(entity)


def _outline(data: Data) -> tuple[Kind, bool, int]:
    return data.kind, data.unboxed, len(data.parameters)


def _numbered(type_: Type) -> Type:
    numbers = {name: TypeVariable(f"'{n}") for n, name in enumerate(variables_in(type_))}
    return substitute(type_, numbers)


def _differs(entity: Entity) -> Rejection:
    problem = f"this does not agree with the declaration of '{entity.name}'"
    return Rejection(problem, notes=[Note("it is declared here", entity.span)])
