"""The top-level names of a resolved program, by what they stand for."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from languages.bitc.declarations import (
    Constructor,
    Data,
    Define,
    Field,
    Instance,
    Item,
    Kind,
    Proclaim,
    Program,
    Trait,
)
from languages.bitc.types import BOOL, WORD, Type, erased, substitute, variables_in

MAIN = "bitc.main.main"

Scheme = tuple[Sequence[str], Type]


class Directory:
    def __init__(self, items: Iterable[Item]) -> None:
        self.data: dict[str, Data] = {}  # its definition, if it has one
        self.owners: dict[str, Data] = {}  # of constructors
        self.traits: dict[str, Trait] = {}
        self.method_traits: dict[str, Trait] = {}
        self.methods: dict[str, Field] = {}  # of traits
        self.instances: list[Instance] = []
        self.defined: dict[str, Define] = {}
        self.proclaimed: dict[str, Proclaim] = {}
        for item in items:
            match item:
                case Define():
                    self.defined[item.name] = item
                case Proclaim():
                    self.proclaimed[item.name] = item
                case Instance():
                    self.instances.append(item)
                case Data():
                    self.data[item.name] = item
                    names = [item.name] if item.kind is Kind.OBJECT else item.constructor
                    self.owners |= dict.fromkeys(names, item)
                case Trait():
                    self.traits[item.name] = item
                    self.methods |= {str(method.name): method for method in item.methods}
                    self.method_traits |= {str(method.name): item for method in item.methods}

    @cached_property
    def schemes(self) -> dict[str, Scheme]:
        """Once it is known, each global's type, and the variables that its uses give types for."""
        schemes: dict[str, Scheme] = {}
        for name, method in self.methods.items():
            variables = [*self.method_traits[name].parameters, *variables_in(method.type)]
            schemes[name] = tuple(dict.fromkeys(variables)), erased(method.type)
        for table in (self.defined, self.proclaimed):
            schemes |= {name: (item.variables, erased(item.type)) for name, item in table.items()}
        return schemes

    def arity(self, constructor: str) -> int:
        data = self.owners[constructor]
        return 1 if data.kind is Kind.OBJECT else len(data.constructor[constructor].arguments)

    def is_reference(self, type_name: str) -> bool:
        """Whether the type's values are pointers that are never null, and are not functions."""
        data = self.data.get(type_name)
        return not data.unboxed if data else type_name in ("boxed", "vector", "string", "exception")

    def data_of(self, type_: Type) -> Data | None:
        """The declaration of a type, which `unboxed(S)` shares with S."""
        return self.data.get(type_.arguments[0].name if type_.name == "unboxed" else type_.name)

    def constructor_of(self, type_: Type, name: str) -> Constructor | None:
        """Until instantiation gathers them, each exception is a declaration of its own."""
        data = self.data_of(type_)
        if data is None and name in self.owners and self.owners[name].type is type_:
            data = self.owners[name]
        return data.constructor.get(name) if data else None

    def field_type(self, owner: Type, field: Field) -> Type:
        owner = owner.arguments[0] if owner.name == "unboxed" else owner
        data = self.data.get(owner.name)
        arguments = dict(zip(data.parameters, owner.arguments, strict=False)) if data else {}
        return substitute(erased(field.type), arguments)

    def selection_type(self, subject: Type, name: str) -> Type | None:
        """The type of `e.name`, where e has the type `subject`."""
        if subject.name in ("vector", "array", "ArrayRef"):
            return WORD if name == "length" else None
        data = self.data_of(subject)
        field = data and (data.common_field(name) or data.method.get(name))
        if field:
            return self.field_type(subject, field)
        return BOOL if data and data.tested_by(name) else None


@lru_cache(maxsize=1)
def directory_of(program: Program) -> Directory:
    return Directory(program.items)
