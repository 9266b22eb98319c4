"""Declare the procedure that each method of a struct or an object stands for.

    unboxed struct Meter { add : method (int32) -> () }    =>    ... and after it
        def Meter.add : fn(ByRef Meter, int32) -> ()

    object Shape { area : method () -> int32 }    =>    ... and after it
        def Shape.area(self : Shape) = self.area()

The user defines a struct's procedures, which are from here on declared names like any others.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Data, Define, Field, Item, Kind, Proclaim
from languages.bitc.derived.without_conditions import WITHOUT_CONDITIONS
from languages.bitc.types import FunctionType, named
from nanopass import Pass, located, top_down


class DeclareMethods(Pass, source=WITHOUT_CONDITIONS):
    @top_down
    def data(self, data: Data) -> list[Item]:
        return [data, *(_procedure(method, data) for method in data.methods)]


@located
def _procedure(method: Field, data: Data) -> Item:
    name = f"{data.name}.{method.name}"
    *params, result = method.type.arguments
    if data.kind is Kind.OBJECT:
        own = [x.Param(f"argument.{number}", type_) for number, type_ in enumerate(params, 1)]
        call = x.Apply(x.Select(x.Var("self"), str(method.name)), [x.Var(p.name) for p in own])
        return Define(name, x.Lambda([x.Param("self", data.type), *own], call))
    receiver = named("ByRef", data.type) if data.unboxed else data.type
    return Proclaim(name, FunctionType([receiver, *params], result), data.constraints)
