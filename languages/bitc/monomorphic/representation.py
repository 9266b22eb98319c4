"""The Core type that represents each BitC type. `sizeof` and the compiled code both go by this."""

from languages.bitc.declarations import Constructor, Data, Field, Kind
from languages.bitc.late_forms import Image
from languages.bitc.types import INTEGERS, ArrayType, FunctionType, Type
from languages.core import types as core
from languages.core.layout import Layout

# No machine has the format, so a quad is two halves that are only ever copied.
QUAD = core.Data(
    "%quad",
    [core.Variant("quad", [core.Member("low", core.U64), core.Member("high", core.U64)])],
    alignment=16,
)

_SCALARS: dict[str, core.Type] = {
    **{f"int{bits}": core.IntType(core.IntKind(f"i{bits}")) for bits in (8, 16, 32, 64)},
    **{f"uint{bits}": core.IntType(core.IntKind(f"u{bits}")) for bits in (8, 16, 32, 64)},
    "()": core.UNIT,
    "bool": core.BOOL,
    "char": core.U32,
    "float": core.F32,
    "double": core.F64,
    "quad": core.DataType(QUAD.name),
    "string": core.VectorType(core.U32),
}
_POINTERS = {
    "boxed": core.RefType,
    "vector": core.VectorType,
    "ByRef": core.AddressType,
    "ArrayRef": core.SliceType,
}


class Representation:
    def __init__(self, image: Image, word_size: int) -> None:
        self.image = image
        self.word = core.word_type(word_size)
        self.types: dict[Type, core.Type] = {}
        self.data = {QUAD.name: QUAD} | {each.name: self.declare(each) for each in image.data}
        self.layout = Layout(self.data, word_size)

    def of(self, type_: Type) -> core.Type:
        if type_ not in self.types:
            self.types[type_] = self.translate(type_)
        return self.types[type_]

    def translate(self, type_: Type) -> core.Type:
        if isinstance(type_, FunctionType):
            return core.FunctionType(
                [self.of(each) for each in type_.params], self.of(type_.result)
            )
        if isinstance(type_, ArrayType):
            return core.ArrayType(self.of(type_.element), type_.length)
        if type_.name in _POINTERS:
            return _POINTERS[type_.name](self.of(type_.arguments[0]))
        if type_.name == "unboxed":
            return core.DataType(type_.arguments[0].name)
        if data := self.image.data_named.get(type_.name):
            body = core.DataType(data.name)
            return body if data.unboxed else core.RefType(body)
        return self.word if type_.name == "word" else _SCALARS[type_.name]

    def declare(self, data: Data) -> core.Data:
        if data.kind is Kind.OBJECT:
            words = [core.Member(name, self.word) for name in ("methods", "subject")]
            return core.Data(data.name, [core.Variant(data.name, words)])
        variants = [self.variant(leg, data) for leg in data.constructors]
        return core.Data(data.name, variants or [core.Variant(data.name, [])])

    def variant(self, leg: Constructor, data: Data) -> core.Variant:
        members = [self.member(field, number) for number, field in enumerate(leg.fields)]
        is_union = data.kind is Kind.UNION and len(data.constructors) > 1
        is_untagged = is_union and not (members and members[0].fixed is not None)
        return core.Variant(leg.name, members, otherwise=is_untagged)

    def member(self, field: Field, number: int) -> core.Member:
        """Padding is zero, if it is of a type that can be."""
        is_zero = field.name is None and field.type.name in (*INTEGERS, "bool")
        fixed = 0 if is_zero and field.fixed is None else field.fixed
        return core.Member(field.name or f"fixed.{number}", self.of(field.type), field.bits, fixed)

    def size_of(self, type_: Type) -> int:
        return self.layout.extent(self.of(type_)).size

    def bit_offset(self, data: Data, constructor: Constructor, field: str) -> int:
        offset, shift = self.layout.position(data.name, constructor.name, field)
        return 8 * offset + shift
