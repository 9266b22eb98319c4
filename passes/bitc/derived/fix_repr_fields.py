"""Move each condition of a repr's `where` onto the field that it fixes.

    Ping { kind : uint8; id : uint8 } where kind == 1
        =>    (Ping (kind uint8 :fixed 1) (id uint8))

Such a field is then like a `reserved` one that has a name: it takes no argument, and cannot change.
"""

from languages.bitc.declarations import Condition, Constructor, Data, Kind
from languages.bitc.derived.without_catch import WITHOUT_CATCH
from languages.bitc.derived.without_conditions import WITHOUT_CONDITIONS
from nanopass import Pass, Rejection, replace, top_down


class FixReprFields(Pass, source=WITHOUT_CATCH, target=WITHOUT_CONDITIONS, consumes=[Condition]):
    @top_down
    def data(self, data: Data) -> Data:
        for constructor in data.constructors:
            if constructor.where and data.kind is not Kind.REPR:
                raise Rejection("only a repr's constructors take 'where'", constructor.span)
        return replace(data, constructors=[_fixed(each) for each in data.constructors])


def _fixed(constructor: Constructor) -> Constructor:
    values: dict[str | None, int] = {}
    for condition in constructor.where:
        if condition.field not in constructor.field:
            problem = f"'{constructor.name}' has no field '{condition.field}'"
            raise Rejection(problem, condition.span)
        if values.setdefault(condition.field, condition.value) != condition.value:
            raise Rejection(f"'{condition.field}' is fixed to two values", condition.span)
    fields = [replace(each, fixed=values.get(each.name, each.fixed)) for each in constructor.fields]
    return replace(constructor, fields=fields, where=())
