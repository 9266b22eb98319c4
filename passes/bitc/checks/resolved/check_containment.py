"""Check that an unboxed type holds only types whose size is already known.

    unboxed struct Chain { rest : optional(Chain) }    =>    error: Chain would contain itself

Definitions are taken in order, so this also rules out every longer cycle.
"""

from languages.bitc.declarations import Data, Kind, Program, Unit
from languages.bitc.display import show_name
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.types import Type, TypeVariable, erased
from nanopass import Check, Rejection, at


class CheckContainment(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.homes: dict[str, Unit] = {}  # of the types defined so far
        self.held: dict[str, set[str]] = {}  # for each, the parameters that it holds by value
        for unit in program.units:
            for data in unit.items:
                if isinstance(data, Data) and not data.only_declared:
                    self.held[data.name] = self.check_fields(data, unit)
                    self.homes[data.name] = unit

    def check_fields(self, data: Data, unit: Unit) -> set[str]:
        variables: set[str] = set()
        for field in (field for leg in data.constructors for field in leg.fields):
            for part in self.held_by(erased(field.type)):
                if isinstance(part, TypeVariable):
                    variables.add(part.name)
                elif data.unboxed or not self.directory.data[part.name].unboxed:
                    with at(field.span):
                        self.check_complete(part.name, data, unit)
        return variables

    def held_by(self, type_: Type) -> list[Type]:
        """The declared types and type variables whose storage is part of `type_`'s."""
        if type_.name == "array":
            return self.held_by(type_.arguments[0])
        data = self.directory.data_of(type_)
        if data is None or data.kind is Kind.OBJECT:
            return [type_] if isinstance(type_, TypeVariable) else []
        if not data.unboxed and type_.name != "unboxed":
            return []
        body = type_ if data.unboxed else type_.arguments[0]
        arguments = dict(zip(data.parameters, body.arguments, strict=True))
        held = [each for name, each in arguments.items() if name in self.held.get(data.name, ())]
        return [body, *(part for each in held for part in self.held_by(each))]

    def check_complete(self, name: str, holder: Data, unit: Unit) -> None:
        if name == holder.name:
            raise Rejection(f"'{show_name(name)}' would contain itself; box it, or this field")
        home = self.homes.get(name)
        if home is None or not (home is unit or home.interface):
            raise Rejection(f"'{show_name(name)}' is only declared here, so its size is unknown")
