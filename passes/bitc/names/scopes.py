"""What the top-level names of each unit stand for, and the rules for binding and importing them."""

from dataclasses import dataclass, field
from enum import Enum

from languages.bitc.declarations import Data, Item, Unit
from languages.bitc.sugar import Import, Provide
from languages.bitc.surface.linked import PRELUDE
from nanopass import Note, Rejection, Span, did_you_mean
from nanopass.source import here
from passes.bitc.library.index import INTERFACES, library_file


class Sort(Enum):
    INTERFACE = "an interface"
    TYPE = "a type"
    TRAIT = "a trait"
    VALUE = "a value"
    CONSTRUCTOR = "a constructor"


@dataclass(eq=False)
class Entity:
    """One thing with a top-level name. Every alias of it is this same object."""

    sort: Sort
    name: str  # the one that it goes by in the whole program
    home: Unit
    item: Item | None = None  # what first declared it
    is_defined: bool = True
    provider: Unit | None = None
    members: dict[str, "Entity"] = field(default_factory=dict)  # what `name.member` can mean
    data: Data | None = None  # for a type or a constructor
    span: Span | None = field(default_factory=lambda: here.span)


class Scope:
    """The names that one unit sees, up to the item being read."""

    def __init__(self, unit: Unit, prelude: "Scope | None") -> None:
        self.unit = unit
        self.prelude = prelude
        self.names: dict[str, Entity] = dict(prelude.names) if prelude else {}
        self.interface = Entity(Sort.INTERFACE, unit.public_name, unit)  # what importers see
        self.imported_as: dict[Entity, str] = {}
        provides = [item.interface for item in unit.items if isinstance(item, Provide)]
        self.provided = list(dict.fromkeys(provides))  # interfaces, wherever the `provide` stands
        self.opened = [PRELUDE]  # the built-in interfaces whose every name is visible

    def visible(self, table: dict[str, Entity], word: str) -> Entity | None:
        return table.get(word) if self.unit.is_library or not word.startswith("__") else None

    def find(self, path: str) -> Entity | None:
        table, entity = self.names, None
        for word in path.split("."):
            if (entity := self.visible(table, word)) is None:
                return None
            table = entity.members
        return entity

    def look_up(self, path: str) -> Entity:
        if entity := self.find(path):
            return entity
        owner, _, word = path.rpartition(".")
        if owner:
            return self.member(self.look_up(owner), word)
        unlinked = [name for each in self.opened for name in library_file(each).public_names]
        known = [*self.names, *unlinked]
        raise Rejection(f"'{word}' is not defined here{_hint(word, known)}")

    def member(self, owner: Entity, word: str) -> Entity:
        if entity := self.visible(owner.members, word):
            return entity
        known = list(owner.members)
        if owner.sort is Sort.INTERFACE and owner.name in INTERFACES:
            known = library_file(owner.name).public_names
        raise Rejection(f"'{owner.name}' has no member '{word}'{_hint(word, known)}")

    def bind(self, word: str, entity: Entity) -> None:
        earlier = self.names.setdefault(word, entity)
        if earlier is entity:
            return
        if self.prelude and self.prelude.names.get(word) is earlier:
            raise Rejection(f"the prelude binds '{word}', so a top-level form cannot")
        raise already_bound(word, earlier)

    def publish(self, word: str, entity: Entity) -> None:
        """Bind a name that this unit introduces, and so that its importers can see."""
        self.bind(word, entity)
        self.interface.members[word] = entity

    def add_import(self, item: Import, interface: Entity) -> None:
        if item.prefix:
            self.bind(item.prefix, interface)
            return
        for alias in item.aliases:
            entity = self.member(interface, alias.public)
            if (earlier := self.imported_as.setdefault(entity, alias.local)) != alias.local:
                raise Rejection(f"'{entity.name}' is already imported as '{earlier}'")
            self.bind(alias.local, entity)
        if not item.aliases:
            if item.interface in INTERFACES:
                self.opened.append(item.interface)
            for word, entity in interface.members.items():
                if entity not in self.imported_as and not word.startswith("__"):
                    self.imported_as[entity] = word
                    self.bind(word, entity)

    def add_provide(self, item: Provide, interface: Entity) -> None:
        if self.unit.interface:
            raise Rejection("only a module can provide; an interface declares")
        for path in item.names:
            entity = interface
            for word in path.split("."):
                entity = self.member(entity, word)
            if entity.provider not in (None, self.unit):
                raise Rejection(f"another module already provides '{entity.name}'")
            has_methods = any(not member.is_defined for member in entity.members.values())
            if entity.is_defined and entity.provider is None and not has_methods:
                raise Rejection(f"'{entity.name}' cannot be provided: its interface defines it")
            entity.provider = self.unit


def already_bound(word: str, earlier: Entity) -> Rejection:
    notes = [] if earlier.home.is_library else [Note("the first one is here", earlier.span)]
    origin = f", to '{earlier.name}'" if earlier.home.interface else ""
    return Rejection(f"'{word}' is already bound{origin}", notes=notes)


def _hint(word: str, known: list[str]) -> str:
    return did_you_mean(word, [name for name in known if name != word and name[:2] != "__"])
