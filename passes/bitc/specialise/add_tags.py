"""Give each constructor of a union the tag that tells it from the others, if it needs one.

    (union optional<int8> (none) (some (value int8)))
        =>    (none (_ word :fixed 0)) (some (_ word :fixed 1) (value int8))

    (union optional<string> (none) (some (value string)))
        =>    (none (_ word :fixed 1)) (some (value string))

A pointer is aligned and never 0. So where one constructor starts with a pointer, small or odd
numbers in the same place can stand for the others, and that one needs no tag. A union is then just
like a repr: a value is of the constructor whose fixed fields it matches.
"""

from languages.bitc.declarations import NULLABLE, Constructor, Data, Field, Kind
from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.concrete_data import CONCRETE_DATA
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.tagged import TAGGED
from languages.bitc.types import WORD
from nanopass import Pass, replace, top_down

_SPARE_BITS = 3  # of a pointer, since the heap aligns to 8 bytes
_NULLABLE = f"%bitc.{NULLABLE}<"


class AddTags(Pass, source=CONCRETE_DATA, target=TAGGED):
    @top_down
    def image(self, image: Image) -> Image:
        self.directory = directory_in(image)
        return replace(image, data=self.rewrite_all(image.data))

    @top_down
    def union(self, data: Data) -> Data:
        if data.kind is not Kind.UNION:
            return data
        tag, numbers = data.tag or Field(None, WORD), self.numbers(data)
        legs = [
            replace(leg, fields=[replace(tag, fixed=numbers[leg]), *leg.fields])
            if leg in numbers
            else leg
            for leg in data.constructors
        ]
        return replace(data, constructors=legs, tag=None)

    def numbers(self, data: Data) -> dict[Constructor, int]:
        """The tag of each constructor that needs one."""
        legs = data.constructors
        pointing = [leg for leg in legs if self.starts_with_pointer(leg)]
        others = [leg for leg in legs if leg not in pointing]
        if data.tag is None and len(legs) == 1:
            return {}
        if len(pointing) == 1 and data.tag is None and not any(leg.fields for leg in others):
            is_nullable = data.name.startswith(_NULLABLE)
            return {leg: 0 if is_nullable else 2 * n + 1 for n, leg in enumerate(others)}
        if len(pointing) == 1 and data.tag and (data.tag.bits or 64) <= _SPARE_BITS:
            return {leg: n for n, leg in enumerate(others, 1)}
        return {leg: n for n, leg in enumerate(legs)}

    def starts_with_pointer(self, leg: Constructor) -> bool:
        name = leg.fields[0].type.name if leg.fields and leg.fields[0].name else ""
        return self.directory.is_reference(name) or name.startswith(_NULLABLE)
