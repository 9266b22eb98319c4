"""Check what only the layout of a type can tell.

    unboxed repr R { A { k : uint8 } ...; B { pad : uint8; k : uint8 } ... }
        =>    error: 'k' is at another offset in B

A field that several constructors of a repr share has to be in one place, since it is read before
the constructor is known. No type may be too large for a machine to address, or lack a definition.
"""

from languages.bitc.declarations import Data, Define, Field, Kind
from languages.bitc.display import SUPPORT, show_name
from languages.bitc.expressions import Binding, Param, VectorOf
from languages.bitc.late_forms import Construct, Image, Measure
from languages.bitc.monomorphic.representation import Representation
from languages.bitc.monomorphic.tagged import TAGGED
from languages.bitc.types import ArrayType, Type, named
from languages.core.layout import MAX_SIZE
from nanopass import Check, Node, Rejection, find, rule, top_down


class CheckLayouts(Check, source=TAGGED):
    def check(self, image: Image) -> None:
        self.image = image
        self.representation = Representation(image, self.options.word_size)
        self.small: set[Type] = set()
        # The library's types are checked where they are used, and the user's code comes first.
        self.rewrite_all([data for data in image.data if not data.of_library])
        self.rewrite_all(sorted(image.definitions, key=lambda each: each.name.startswith(SUPPORT)))

    @top_down
    def located(self, holder: Define | Field | Param | Binding | Construct | VectorOf) -> Node:
        """Only so that an error points at the form that holds the type."""
        return self.descend(holder)

    @rule
    def type_(self, type_: Type) -> Type:
        if type_ not in self.small:
            if self.representation.size_of(type_) > MAX_SIZE:
                raise Rejection(f"a type here is larger than the limit of {MAX_SIZE >> 30} GiB")
            self.small.add(type_)
            data = self.image.data_named.get(type_.name)
            if data and data.of_library:
                self.type_(named("unboxed", type_))
                self.rewrite_all([field.type for field in find(data, Field)])
        return type_

    @rule
    def measure(self, e: Measure) -> Measure:
        type_ = e.type
        while isinstance(type_, ArrayType):
            type_ = type_.element
        data = self.image.data_named.get(
            type_.arguments[0].name if type_.name == "unboxed" else type_.name
        )
        if data and data.only_declared and (data.unboxed or type_.name == "unboxed"):
            raise Rejection(f"nothing defines '{show_name(data.name)}', so it has no size")
        return e

    @rule
    def data(self, data: Data) -> Data:
        self.type_(data.type if data.unboxed else named("unboxed", data.type))
        offsets: dict[str, int] = {}
        for leg in data.constructors if data.kind is Kind.REPR else ():
            for name, field in leg.field.items():
                offset = self.representation.bit_offset(data, leg, name)
                if offsets.setdefault(name, offset) != offset:
                    raise Rejection(
                        f"'{name}' starts at bit {offset} here, but at bit {offsets[name]} in an"
                        " earlier constructor",
                        field.span,
                    )
        return data
