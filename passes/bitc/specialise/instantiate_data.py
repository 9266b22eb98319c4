"""Make one copy of each generic type for each choice of arguments, and one union of all exceptions.

    (union list ... :parameters ['a])          (union %bitc.list<bool>
    (param flags :type (type list bool))  =>     (nil) (cons (car bool) (cdr %bitc.list<bool>)))
                                               (param flags :type %bitc.list<bool>)

Each copy can then have a layout of its own. A type that no code mentions is dropped, unless it is a
repr, whose layout is still to be checked.
"""

from languages.bitc.declarations import Data, Field, Kind
from languages.bitc.display import show_name
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.concrete_data import CONCRETE_DATA
from languages.bitc.monomorphic.instantiated import INSTANTIATED
from languages.bitc.types import (
    BUILT_IN,
    EXCEPTION,
    WORD,
    Applied,
    Type,
    TypeName,
    erased,
    substitute,
)
from nanopass import NameSupply, Pass, Rejection, at, replace, top_down
from passes.bitc.limits import MAX_COPIES, MAX_GROWTH, check_size
from passes.bitc.specialise.naming import name_for


class InstantiateData(Pass, source=INSTANTIATED, target=CONCRETE_DATA):
    def run(self, image: Image) -> Image:
        self.generic = image.data_named
        self.taken = NameSupply(taken=BUILT_IN)
        self.copies: dict[Type, Type] = {}
        self.made: list[Data] = []
        self.chain: list[int] = [0]  # the sizes of the types being copied, where they grew
        for data in image.data:
            if data.kind is Kind.REPR:
                self.rewrite(data.type)
        definitions = self.rewrite_all(image.definitions)
        legs = [data.constructors[0] for data in image.data if data.kind is Kind.EXCEPTION]
        exception = Data(
            Kind.UNION, EXCEPTION.name, legs, only_declared=not legs, tag=Field(None, WORD)
        )
        self.made.append(self.copy_of(exception, EXCEPTION.name, EXCEPTION))
        return replace(image, data=self.made, definitions=definitions)

    @top_down
    def type_(self, type_: TypeName | Applied) -> Type:
        data = self.generic.get(type_.name)
        if data is None:
            return self.descend(type_)
        if type_ not in self.copies:
            name = name_for(data.name, type_.arguments, data.of_library, self.taken)
            self.copies[type_] = TypeName(name)
            has_grown = check_size(type_).size > self.chain[-1]
            if has_grown:
                self.chain.append(type_.size)
            with at(None if data.of_library else data.span):
                self.made.append(self.copy_of(data, name, type_))
            if has_grown:
                self.chain.pop()
        return self.copies[type_]

    def copy_of(self, data: Data, name: str, type_: Type) -> Data:
        if len(self.chain) > MAX_GROWTH or len(self.copies) > MAX_COPIES + len(self.generic):
            raise Rejection(f"'{show_name(data.name)}' is needed at too many types")
        types = dict(zip(data.parameters, type_.arguments, strict=True))
        legs = [
            replace(leg, fields=[self.field(field, types) for field in leg.fields])
            for leg in data.constructors
        ]
        methods = [self.field(each, types) for each in data.methods if data.kind is Kind.OBJECT]
        return replace(data, name=name, parameters=(), constructors=legs, methods=methods)

    def field(self, field: Field, types: dict[str, Type]) -> Field:
        return replace(field, type=self.rewrite(erased(substitute(field.type, types))))
