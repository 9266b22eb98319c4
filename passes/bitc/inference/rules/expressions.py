"""Infer the type of each form of expression, and build its typed twin."""

from collections.abc import Callable

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.display import show_name
from languages.bitc.primitives import Primitive, signature_of
from languages.bitc.types import WORD as WORD_TYPE
from languages.bitc.types import Access
from languages.wording import counted
from nanopass import Rejection, at, replace
from nanopass.source import here
from passes.bitc.inference.rules.context import Typed, title_of
from passes.bitc.inference.rules.data import DataRules
from passes.bitc.inference.solver.export import show_term
from passes.bitc.inference.solver.terms import (
    BOOL,
    CHAR,
    EXCEPTION,
    STRING,
    UNIT,
    WORD,
    Known,
    Number,
    Slot,
    Term,
    Unknown,
    name_of,
    resolve,
)

_LITERAL_TYPES = {x.Boolean: BOOL, x.Char: CHAR, x.String: STRING, x.UnitValue: UNIT}


class Rules(DataRules):
    def infer(self, e: x.Expr) -> Typed:
        outer = here.span
        here.span = e.span or outer
        typed = _RULES[type(e)](self, e)
        here.span = outer
        return typed

    def check(self, e: x.Expr, wanted: Term, what: str = "this") -> x.Expr:
        """A lambda, and a form that makes data, meet `wanted` before their insides are read."""
        if isinstance(e, x.Lambda):
            return self.prepare(e, wanted, what)()
        if isinstance(e, late.Construct | x.ArrayOf | x.VectorOf):
            receiver = resolve(wanted)
            if isinstance(receiver, Unknown) and not receiver.numbers and not receiver.watchers:
                with at(e.span):
                    return _RULES[type(e)](self, e, receiver).node
        return super().check(e, wanted, what)

    # Names and literals

    def literal(self, e: x.Literal) -> Typed:
        return Typed(e, Slot(_LITERAL_TYPES[type(e)]))

    def number(self, e: x.Integer | x.Float) -> Typed:
        if isinstance(e, x.Integer):
            term = Unknown(self.solver.level, [Number(e.value, str(e.value), e.span)])
            return Typed(x.Integer(e.value, self.holes.of(term)), Slot(term))
        term = Unknown(self.solver.level, [Number(float(e.digits), e.digits, e.span)])
        return Typed(x.Float(e.digits, self.holes.of(term)), Slot(term))

    def variable(self, e: x.Var) -> Typed:
        typed = self.subject(e)
        if name_of(typed.type) == "ArrayRef":
            raise Rejection(
                f"'{show_name(e.name)}' is an ArrayRef, so it can only be indexed, measured,"
                " or passed or bound as an ArrayRef"
            )
        return typed

    def global_(self, e: late.Global) -> Typed:
        if e.name not in self.globals:
            raise Rejection(f"'{show_name(e.name)}' is used before it is defined or declared")
        slot, types = self.use(self.globals[e.name])
        return Typed(late.Global(e.name, types), slot)

    def builtin(self, e: late.Builtin) -> Typed:
        variables: dict[str, Slot] = {}
        slot = self.solver.read(signature_of(e.primitive).type, variables)
        types = [self.holes.of(each.type) for each in variables.values()]
        return Typed(late.Builtin(e.primitive, types), slot)

    def qualified(self, e: x.Qualified) -> Typed:
        wanted, typed = self.read(e.type), self.infer(e.value)
        with at(e.value.span):
            self.solver.copy(typed.type, wanted.type)
        return typed

    def size(self, e: x.SizeOf) -> Typed:
        unevaluated = self.infer(e.value) if e.value else None
        slot = unevaluated.slot if unevaluated else self.read(e.type or WORD_TYPE)
        size: x.Expr = late.Measure(self.holes.of(slot.type))
        if e.in_bits:
            times = late.Builtin(Primitive.MUL, [WORD_TYPE])
            size = x.Apply(times, [size, x.Integer(8, WORD_TYPE)])
        if unevaluated:  # it stays, where it never runs, so that its constraints are checked
            discarded = x.Begin([unevaluated.node], x.UnitValue())
            size = x.Begin([x.If(x.Boolean(False), discarded, x.UnitValue())], size)
        return Typed(size, Slot(WORD))

    # Functions

    def lambda_(self, e: x.Lambda) -> Typed:
        term = Unknown(self.solver.level)
        return Typed(self.check(e, term), Slot(term))

    def apply(self, e: x.Apply) -> Typed:
        callee = e.function
        if isinstance(callee, x.Select):
            function = self.select(callee, Access.CALL)
        else:
            function = self.infer(callee)
        title = title_of(callee, "this function")
        signature = resolve(function.type)
        if isinstance(signature, Unknown) and not signature.numbers:
            signature = Known("fn", [self.solver.fresh() for _ in range(len(e.arguments) + 1)])
            self.solver.copy(function.type, signature)
        if not isinstance(signature, Known) or signature.name != "fn":
            shown = show_term(signature)
            raise Rejection(f"{title} is called, but it is no function: its type is {shown}")
        *params, result = signature.slots
        if len(params) != len(e.arguments):
            wanted = counted(len(params), "argument")
            raise Rejection(f"{title} takes {wanted}, but has {len(e.arguments)}")
        arguments = self.arguments(params, e.arguments, title)
        return Typed(x.Apply(function.node, arguments), Slot(result.type))

    # Control

    def begin(self, e: x.Begin) -> Typed:
        effects = [self.infer(effect).node for effect in e.effects]
        result = self.infer(e.result)
        return Typed(x.Begin(effects, result.node), Slot(result.type))

    def if_(self, e: x.If) -> Typed:
        test = self.check(e.test, BOOL, "this condition")
        then = self.infer(e.then)
        otherwise = self.check(e.otherwise, then.type, "this branch")
        return Typed(x.If(test, then.node, otherwise), Slot(then.type))

    def labelled(self, e: x.Labelled) -> Typed:
        result = self.solver.fresh()
        body = self.under(e.label, [result], e.body, result.type)
        return Typed(x.Labelled(e.label, body, self.holes.of(result.type)), Slot(result.type))

    def jump(self, e: x.Escape | late.Again | x.Throw) -> Typed:
        anything = Unknown(self.solver.level)
        type_ = self.holes.of(anything)
        if isinstance(e, x.Throw):
            value = self.check(e.value, EXCEPTION, "what is thrown")
            return Typed(x.Throw(value, type_), Slot(anything))
        slots = self.labels.get(e.label, ())
        values = e.values if isinstance(e, late.Again) else [e.value]
        if len(slots) != len(values):
            raise Rejection(f"there is no label '{e.label}' here that takes this jump")
        what = "this step" if isinstance(e, late.Again) else "the value returned"
        values = [self.check(v, slot.type, what) for v, slot in zip(values, slots, strict=True)]
        if isinstance(e, late.Again):
            return Typed(late.Again(e.label, values, type_), Slot(anything))
        return Typed(x.Escape(e.label, values[0], type_), Slot(anything))

    def switch(self, e: x.Switch) -> Typed:
        slot, result = self.read(e.variable.type), Unknown(self.solver.level)
        subject = self.check(e.subject, slot.type)
        self.bind(e.variable.name, slot)
        labels = [[self.label(label, slot.type) for label in leg.labels] for leg in e.legs]
        legs = [
            replace(leg, labels=own, body=self.check(leg.body, result, "this leg"))
            for leg, own in zip(e.legs, labels, strict=True)
        ]
        otherwise = e.otherwise and self.check(e.otherwise, result, "this leg")
        variable = replace(e.variable, type=self.holes.of(slot.type))
        return Typed(x.Switch(variable, subject, legs, otherwise), Slot(result))

    def label(self, label: x.Tag | x.Expr, subject: Term) -> x.Tag | x.Expr:
        if isinstance(label, x.Expr):
            return self.check(label, subject, "this label")
        with at(label.span):
            own = self.solver.read(self.solver.directory.owners[label.name].type, {})
            self.solver.copy(own.type, subject, f"'{show_name(label.name)}'")
        return label

    def try_(self, e: late.Try) -> Typed:
        body = self.infer(e.body)
        self.bind(e.caught.name, Slot(EXCEPTION))
        caught = replace(e.caught, type=self.holes.of(EXCEPTION))
        handler = self.check(e.handler, body.type, "this handler")
        return Typed(late.Try(body.node, caught, handler), Slot(body.type))


_RULES: dict[type[x.Expr], Callable[..., Typed]] = {
    **dict.fromkeys(_LITERAL_TYPES, Rules.literal),
    **dict.fromkeys([x.Integer, x.Float], Rules.number),
    **dict.fromkeys([x.Escape, late.Again, x.Throw], Rules.jump),
    **dict.fromkeys([x.ArrayOf, x.VectorOf], Rules.sequence),
    x.Var: Rules.variable,
    late.Global: Rules.global_,
    late.Builtin: Rules.builtin,
    x.Qualified: Rules.qualified,
    x.SizeOf: Rules.size,
    x.Lambda: Rules.lambda_,
    x.Apply: Rules.apply,
    x.Let: Rules.let,
    x.LetRec: Rules.letrec,
    late.Repeat: Rules.repeat,
    x.Begin: Rules.begin,
    x.If: Rules.if_,
    x.Labelled: Rules.labelled,
    x.Switch: Rules.switch,
    late.Try: Rules.try_,
    x.Assign: Rules.assign,
    x.Select: Rules.select,
    late.FieldOf: Rules.field,
    x.Index: Rules.index,
    x.Deref: Rules.deref,
    x.Dup: Rules.dup,
    x.MakeVector: Rules.make_vector,
    late.Construct: Rules.construct,
}
