"""Say what each `e.name` is, now that the type of `e` is known.

    point.x      =>    (field point Point x)
    v.length     =>    (length v)
    items.nil    =>    (switch tested.1 items [(leg [nil] true)] false)

In a polymorphic function one selection can be any of the three, so this had to wait for the copies.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Define
from languages.bitc.late_forms import FieldOf, Image, Length
from languages.bitc.monomorphic.instantiated import directory_in
from languages.bitc.monomorphic.without_objects import WITHOUT_OBJECTS
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS
from languages.bitc.typed.checker import types_in
from nanopass import Pass, contains, top_down


class ClassifySelections(Pass, source=WITHOUT_OBJECTS, target=WITHOUT_SELECTIONS):
    @top_down
    def image(self, image: Image) -> Image:
        self.directory = directory_in(image)
        return self.descend(image)

    @top_down
    def definition(self, definition: Define) -> Define:
        if not contains(definition, x.Select):
            return definition
        self.types = types_in(definition.value, self.directory)
        return self.descend(definition)

    @top_down
    def selection(self, e: x.Select) -> x.Expr:
        subject, type_ = self.rewrite(e.subject), self.types[e.subject]
        data = self.directory.data_of(type_)
        if data is None:
            return Length(subject)
        tested = data.tested_by(e.name)
        if tested is None or data.common_field(e.name):
            return FieldOf(subject, data.constructors[0].name, e.name)
        leg = x.Leg([x.Tag(tested.name)], x.Boolean(True))
        return x.Switch(x.Param(self.fresh("tested"), type_), subject, [leg], x.Boolean(False))
