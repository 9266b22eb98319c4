"""Make each vector blank, and then assign its elements.

    vector(a, b)        =>    let v = (blank-vector 2) in { v[0] := a; v[1] := b; v }
    MakeVector(n, f)    =>    let count = n; maker = f in let v = (blank-vector count) in
                              { loop i = 0 then i + 1 until i == count in v[i] := maker(i); v }

The loop stands where the call did, so that the optimiser sees which function `f` is.
"""

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.monomorphic.blank_vectors import BLANK_VECTORS
from languages.bitc.monomorphic.in_bounds import IN_BOUNDS
from languages.bitc.primitives import Primitive
from languages.bitc.types import WORD, Type, named
from nanopass import rule, top_down
from passes.bitc.lowering.typed_pass import TypedPass


class FillVectors(TypedPass, source=IN_BOUNDS, target=BLANK_VECTORS):
    @rule
    def listed(self, e: x.VectorOf) -> x.Expr:
        vector = self.fresh("vector")
        stores = [_store(vector, x.Integer(i, WORD), value) for i, value in enumerate(e.values)]
        length = x.Integer(len(e.values), WORD)
        return _with_blank(vector, e.element, length, x.begin([*stores, x.Var(vector)]))

    @top_down
    def computed(self, e: x.MakeVector) -> x.Expr:
        count, maker, vector, index = map(self.fresh, ["count", "maker", "vector", "index"])
        operands = [
            x.Binding(count, self.rewrite(e.length), WORD),
            x.Binding(maker, self.rewrite(e.function), self.type_of(e.function)),
        ]
        type_ = self.type_of(e)
        store = _store(vector, x.Var(index), x.Apply(x.Var(maker), [x.Var(index)]))
        following = late.Operation(Primitive.ADD, [WORD], [x.Var(index), x.Integer(1, WORD)])
        is_done = late.Operation(Primitive.GE, [WORD], [x.Var(index), x.Var(count)])
        body = x.If(
            is_done, x.Var(vector), x.Begin([store], late.Again("fill", [following], type_))
        )
        loop = late.Repeat("fill", [x.Binding(index, x.Integer(0, WORD), WORD)], body, type_)
        return x.Let(operands, _with_blank(vector, type_.arguments[0], x.Var(count), loop))


def _store(vector: str, index: x.Expr, value: x.Expr) -> x.Expr:
    return x.Assign(late.Element(x.Var(vector), index), value)


def _with_blank(vector: str, element: Type, length: x.Expr, body: x.Expr) -> x.Expr:
    blank = late.Operation(Primitive.BLANK_VECTOR, [element], [length])
    return x.Let([x.Binding(vector, blank, named("vector", element))], body)
