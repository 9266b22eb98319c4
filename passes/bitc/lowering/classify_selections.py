"""Say what each `e.name` is, now that the type of `e` is known.

    point.x      =>    (field point Point x)
    v.length     =>    (length v)
    items.nil    =>    (switch tested.1 items [(leg [nil] true)] false)

In a polymorphic function one selection can be any of the three, so this had to wait for the copies.
"""

from languages.bitc import expressions as x
from languages.bitc.late_forms import FieldOf, Length
from languages.bitc.monomorphic.without_objects import WITHOUT_OBJECTS
from languages.bitc.monomorphic.without_selections import WITHOUT_SELECTIONS
from nanopass import top_down
from passes.bitc.lowering.typed_pass import TypedPass


class ClassifySelections(TypedPass, source=WITHOUT_OBJECTS, target=WITHOUT_SELECTIONS):
    @top_down
    def selection(self, e: x.Select) -> x.Expr:
        subject, type_ = self.rewrite(e.subject), self.type_of(e.subject)
        data = self.directory.data_of(type_)
        if data is None:
            return Length(subject)
        tested = data.tested_by(e.name)
        if tested is None or data.common_field(e.name):
            return FieldOf(subject, data.constructors[0].name, e.name)
        leg = x.Leg([x.Tag(tested.name)], x.Boolean(True))
        return x.Switch(x.Param(self.fresh("tested"), type_), subject, [leg], x.Boolean(False))
