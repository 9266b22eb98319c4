"""Test each index against the length, and throw `IndexBoundsError` if it is too large.

    v[f()]    =>    let index.1 = f() in
                    { when index.1 >= v.length do throw IndexBoundsError; (element v index.1) }

The result is still a place: to find a place, a `let` or a block is run as far as its last form. An
array's length is in its type, so there the test goes inside the index, and the array is not copied.
"""

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.monomorphic.direct_calls import DIRECT_CALLS
from languages.bitc.monomorphic.in_bounds import IN_BOUNDS
from languages.bitc.primitives import BAD_INDEX, Primitive
from languages.bitc.types import EXCEPTION, UNIT, WORD, ArrayType, Type
from nanopass import contains, top_down
from passes.bitc.lowering.typed_pass import TypedPass


class GuardIndexes(TypedPass, source=DIRECT_CALLS, target=IN_BOUNDS):
    @top_down
    def index(self, e: x.Index) -> x.Expr:
        type_ = self.type_of(e.subject)
        subject, index = self.rewrite(e.subject), self.rewrite(e.index)
        bindings: list[x.Binding] = []
        if isinstance(type_, ArrayType):
            index = self.named(index, WORD, "index", bindings)
            guarded = _guarded(bindings, index, x.Integer(type_.length, WORD), index)
            return late.Element(subject, guarded)
        may_change = contains(index, x.Assign, x.Apply, late.Call) and type_.name != "ArrayRef"
        subject = self.named(subject, type_, "vector", bindings, always=may_change)
        index = self.named(index, WORD, "index", bindings)
        return _guarded(bindings, index, late.Length(subject), late.Element(subject, index))

    def named(
        self, e: x.Expr, type_: Type, hint: str, bindings: list[x.Binding], always: bool = False
    ) -> x.Expr:
        """Something that can be evaluated twice in the place of `e`."""
        if isinstance(e, x.Var | x.Integer) and not always:
            return e
        bindings.append(x.Binding(self.fresh(hint), e, type_))
        return x.Var(bindings[-1].name)


def _guarded(bindings: list[x.Binding], index: x.Expr, length: x.Expr, result: x.Expr) -> x.Expr:
    is_outside = late.Operation(Primitive.GE, [WORD], [index, length])
    throw = x.Throw(late.Construct(BAD_INDEX, [], EXCEPTION), UNIT)
    body = x.Begin([x.If(is_outside, throw, x.UnitValue())], result)
    return x.Let(bindings, body) if bindings else body
