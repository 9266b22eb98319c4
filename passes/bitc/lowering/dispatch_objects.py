"""Turn each object type into a union of the structs that the program makes it from.

    Shape(square)    =>    (construct Square [square] :type Shape)
    shape.area()     =>    (Shape.dispatch.area shape), where
        def Shape.dispatch.area(object) =
          switch made = object case Square in Square.area(made.subject) ...

The whole program is known, so the first of an object's two words can be the number of a method
table, not its address. Making an object allocates nothing, and each call is a direct one.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Constructor, Data, Define, Field, Kind
from languages.bitc.late_forms import (
    Builtin,
    Construct,
    FieldOf,
    Global,
    Image,
    Invoke,
    MakeObject,
    passed_on,
)
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.without_objects import WITHOUT_OBJECTS
from languages.bitc.monomorphic.without_sizeof import WITHOUT_SIZEOF
from languages.bitc.primitives import Primitive
from languages.bitc.types import WORD, FunctionType, Type
from nanopass import NameSupply, find, located, replace, rule, top_down
from passes.bitc.lowering.typed_pass import TypedPass


class DispatchObjects(TypedPass, source=WITHOUT_SIZEOF, target=WITHOUT_OBJECTS):
    @top_down
    def image(self, image: Image) -> Image:
        self.directory = directory_in(image)
        objects = [data for data in image.data if data.kind is Kind.OBJECT]
        # For each object, the structs that it is made from, each with its methods.
        self.tables: dict[str, dict[Type, Sequence[str]]] = {data.name: {} for data in objects}
        for made in find(image, MakeObject):
            self.tables[made.type.name][self.struct_of(made)] = made.methods
        self.taken = NameSupply(taken=image.definition_named)
        self.dispatchers: dict[tuple[str, str], Define] = {}
        image = self.descend(image)
        return replace(image, definitions=[*image.definitions, *self.dispatchers.values()])

    def struct_of(self, e: MakeObject) -> Type:
        return self.directory.defined[e.methods[0]].type.arguments[0]

    @rule
    def data(self, data: Data) -> Data:
        if data.kind is not Kind.OBJECT:
            return data
        legs = [
            Constructor(struct.name, [Field(None, WORD, fixed=number), Field("subject", struct)])
            for number, struct in enumerate(self.tables[data.name] or [WORD])
        ]
        return replace(data, kind=Kind.UNION, constructors=legs, methods=())

    @rule
    def make(self, e: MakeObject) -> x.Expr:
        return Construct(self.struct_of(e).name, [e.subject], e.type)

    @top_down
    def invoke(self, e: Invoke) -> x.Expr:
        data = self.directory.data[self.type_of(e.subject).name]
        if (data.name, e.method) not in self.dispatchers:
            self.dispatchers[data.name, e.method] = self.dispatcher(data.method[e.method], data)
        function = Global(self.dispatchers[data.name, e.method].name)
        return x.Apply(function, self.rewrite_all([e.subject, *e.arguments]))

    @located
    def dispatcher(self, method: Field, data: Data) -> Define:
        *types, result = method.type.arguments
        params = [x.Param(f"argument.{number}", type_) for number, type_ in enumerate(types, 1)]
        legs = []
        for struct, functions in self.tables[data.name].items():
            subject = FieldOf(x.Var("made"), struct.name, "subject")
            function = Global(functions[data.methods.index(method)])
            call = x.Apply(function, [subject, *map(passed_on, params)])
            legs.append(x.Leg([x.Tag(struct.name)], call))
        # If the program never makes such an object, it never gets here either.
        body: x.Expr = x.Apply(Builtin(Primitive.BLANK, [result]), [])
        if legs:
            body = x.Switch(x.Param("made", data.type), x.Var("object"), legs, None)
        name = self.taken.claim(f"{data.name}.dispatch.{method.name}")
        value = x.Lambda([x.Param("object", data.type), *params], body)
        return Define(name, value, FunctionType([data.type, *types], result), term=True)
