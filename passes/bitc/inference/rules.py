"""Infer the type of each form of expression, and build its typed twin."""

from collections.abc import Callable, Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Data, Kind
from languages.bitc.display import counted, show_name
from languages.bitc.primitives import Primitive, signature_of
from languages.bitc.types import WORD as WORD_TYPE
from nanopass import Note, Rejection, at, replace
from nanopass.source import here
from passes.bitc.inference.bindings import Bindings, Typed
from passes.bitc.inference.constraints import Demand, Purpose, part_of
from passes.bitc.inference.conversion import describe
from passes.bitc.inference.terms import Known, Number, Slot, Term, Unknown, name_of, resolve

BOOL, WORD, UNIT, EXCEPTION = (Known(name) for name in ("bool", "word", "()", "exception"))
_LITERAL_TYPES = {x.Boolean: BOOL, x.Char: Known("char"), x.String: Known("string")}


class Rules(Bindings):
    def infer(self, e: x.Expr) -> Typed:
        outer = here.span
        here.span = e.span or outer
        typed = _RULES[type(e)](self, e)
        here.span = outer
        return typed

    # Names and literals

    def literal(self, e: x.Literal) -> Typed:
        return Typed(e, Slot(_LITERAL_TYPES.get(type(e), UNIT)))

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

    def subject(self, e: x.Expr) -> Typed:
        """Like `infer`, where an `ArrayRef` may stand."""
        if not isinstance(e, x.Var):
            return self.infer(e)
        if e.name not in self.locals:
            raise Rejection(f"'{e.name}' is not defined here", e.span)
        slot, types = self.use(self.locals[e.name])
        return Typed(replace(e, at=types) if types else e, slot)

    def global_(self, e: late.Global) -> Typed:
        slot, types = self.use(self.look_up(e.name))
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
            never = x.If(
                x.Boolean(False), x.Begin([unevaluated.node], x.UnitValue()), x.UnitValue()
            )
            size = x.Begin([never], size)
        return Typed(size, Slot(WORD))

    # Functions

    def lambda_(self, e: x.Lambda) -> Typed:
        term = Unknown(self.solver.level)
        return Typed(self.check(e, term), Slot(term))

    def apply(self, e: x.Apply) -> Typed:
        callee = e.function
        is_selection = isinstance(callee, x.Select)
        function = self.select(callee, Purpose.CALL) if is_selection else self.infer(callee)
        title = _title(callee)
        signature = resolve(function.type)
        if isinstance(signature, Unknown) and not signature.numbers:
            signature = Known("fn", [self.solver.fresh() for _ in range(len(e.arguments) + 1)])
            self.solver.copy(function.type, signature)
        if not isinstance(signature, Known) or signature.name != "fn":
            shown = describe(Slot(signature))[0][0]
            raise Rejection(f"{title} is called, but it is no function: its type is {shown}")
        *params, result = signature.slots
        if len(params) != len(e.arguments):
            wanted = counted(len(params), "argument")
            raise Rejection(f"{title} takes {wanted}, but has {len(e.arguments)}")
        arguments = self.arguments(params, e.arguments, title)
        return Typed(x.Apply(function.node, arguments), Slot(result.type))

    def arguments(
        self, slots: Sequence[Slot], values: Sequence[x.Expr], title: str
    ) -> list[x.Expr]:
        what = f"this argument of {title}"
        return [self.pass_to(slot, value, what) for slot, value in zip(slots, values, strict=True)]

    def pass_to(self, slot: Slot, e: x.Expr, what: str) -> x.Expr:
        wanted = resolve(slot.type)
        if isinstance(wanted, Unknown) or wanted.name not in ("ByRef", "ArrayRef"):
            return self.check(e, wanted, what)
        with at(e.span):
            if wanted.name == "ByRef":
                place = self.place(e, Purpose.LEND, "passed ByRef")
                self.solver.alias(place.slot, wanted.slots[0], what)
                return late.Lend(place.node)
            typed = self.subject(e)
            found = resolve(typed.type)
            if isinstance(found, Unknown) or found.name not in ("array", "ArrayRef"):
                shown = describe(Slot(found))[0][0]
                raise Rejection(f"an ArrayRef aliases an array, but {what} has the type {shown}")
            element = part_of(typed.slot, found.slots[0])
            self.solver.alias(element, wanted.slots[0], f"each element of {what}")
            return late.Slice(typed.node) if found.name == "array" else typed.node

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

    # Places

    def assign(self, e: x.Assign) -> Typed:
        with at(e.place.span):
            place = self.place(e.place, Purpose.READ, "assigned")
            if not self.solver.make_mutable(place.slot):
                raise _immutable(x.unqualified(e.place), self.solver.is_aggregate(place.type))
        value = self.check(e.value, place.type, "the value assigned")
        return Typed(x.Assign(place.node, value), Slot(UNIT))

    def place(self, e: x.Expr, purpose: Purpose, fate: str) -> Typed:
        if isinstance(e, x.Qualified):
            typed = self.place(e.value, purpose, fate)
            self.solver.copy(typed.type, self.read(e.type).type)
            return typed
        if isinstance(e, late.FieldOf):
            typed = self.field(e, purpose)
        else:
            typed = self.select(e, purpose) if isinstance(e, x.Select) else self.infer(e)
        if not self.is_place(typed.node):
            raise Rejection(f"only a variable, a field, an element or a 'deref' can be {fate}")
        return typed

    def is_place(self, e: x.Expr) -> bool:
        kinds = x.Var | late.Global | x.Deref | x.Select | x.Index | late.FieldOf
        return isinstance(e, kinds) and e not in self.temporaries

    def part(self, node: x.Expr, slot: Slot, whole: Typed) -> Typed:
        """A part of an unboxed value is a place only if the whole is."""
        if not self.is_place(whole.node) and self.is_unboxed(whole.type):
            self.temporaries.add(node)
        return Typed(node, slot)

    def is_unboxed(self, term: Term) -> bool:
        name = name_of(term)
        return name is not None and not self.solver.directory.is_reference(name)

    def select(self, e: x.Select, purpose: Purpose = Purpose.READ) -> Typed:
        subject = self.subject(e.subject)
        slot = self.solver.select(subject.slot, e.name, purpose, self.unit)
        data = self.solver.directory.data.get(name_of(subject.type) or "")
        is_lent = data and data.kind is Kind.STRUCT and data.unboxed and e.name in data.method
        if is_lent and not self.is_place(subject.node):
            raise Rejection(
                f"the method '{e.name}' takes its subject ByRef, so that must be a place"
            )
        return self.part(x.Select(subject.node, e.name, self.holes.of(slot.type)), slot, subject)

    def field(self, e: late.FieldOf, purpose: Purpose = Purpose.READ) -> Typed:
        subject, data = self.infer(e.subject), self.solver.directory.owners[e.constructor]
        owner = resolve(self.solver.read(data.type, {}).type)
        self.solver.alias(Slot(subject.type), Slot(owner))
        field = data.constructor[e.constructor].field[e.name]
        if purpose is Purpose.LEND and field.bits is not None:
            raise Rejection(f"the bitfield '{e.name}' has no address, so it cannot be passed ByRef")
        assert isinstance(owner, Known)
        return Typed(replace(e, subject=subject.node), self.solver.field_slot(data, owner, field))

    def index(self, e: x.Index) -> Typed:
        subject = self.subject(e.subject)
        sequence = resolve(subject.type)
        if isinstance(sequence, Unknown) and not sequence.numbers:
            sequence = Known("vector", [self.solver.fresh()])
            self.solver.copy(subject.type, sequence)
        if isinstance(sequence, Unknown) or sequence.name not in ("vector", "array", "ArrayRef"):
            shown = describe(Slot(sequence))[0][0]
            notes = [Note("bitc.string has string_nth")] if shown == "string" else []
            raise Rejection(f"only arrays and vectors can be indexed, not {shown}", notes=notes)
        element = sequence.slots[0]
        slot = part_of(subject.slot, element) if sequence.name == "array" else element
        return self.part(
            x.Index(subject.node, self.check(e.index, WORD, "this index")), slot, subject
        )

    def deref(self, e: x.Deref) -> Typed:
        pointer = self.infer(e.pointer)
        data = self.solver.directory.data.get(name_of(pointer.type) or "")
        if data and not data.unboxed and self.unit.can_open(data):
            return Typed(x.Deref(pointer.node), Slot(Known("unboxed", [Slot(pointer.type)])))
        target = self.solver.fresh()
        self.solver.copy(pointer.type, Known("boxed", [target]), "what 'deref' follows")
        return Typed(x.Deref(pointer.node), target)

    # Making data

    def dup(self, e: x.Dup) -> Typed:
        cell = self.solver.fresh()
        node = x.Dup(self.check(e.value, cell.type))
        copied = resolve(cell.type)
        if isinstance(copied, Known) and copied.name == "unboxed":
            return Typed(node, copied.slots[0])
        return Typed(node, Slot(Known("boxed", [cell])))

    def sequence(self, e: x.ArrayOf | x.VectorOf) -> Typed:
        cell = self.solver.fresh()
        values = [self.check(value, cell.type, "this element") for value in e.values]
        if isinstance(e, x.ArrayOf):
            return Typed(x.ArrayOf(values), Slot(Known("array", [cell], len(values))))
        return Typed(x.VectorOf(values, self.holes.of(cell.type)), Slot(Known("vector", [cell])))

    def make_vector(self, e: x.MakeVector) -> Typed:
        cell = self.solver.fresh()
        length = self.check(e.length, WORD, "this length")
        function = self.check(e.function, Known("fn", [Slot(WORD), cell]))
        copy = self.solver.fresh()
        self.solver.copy(cell.type, copy.type)
        return Typed(x.MakeVector(length, function), Slot(Known("vector", [copy])))

    def construct(self, e: late.Construct) -> Typed:
        solver, data = self.solver, self.solver.directory.owners[e.constructor]
        variables: dict[str, Slot] = {}
        result = solver.read(data.type, variables)
        for each in data.constraints:
            solver.demand(
                Demand(solver, each.trait, [solver.read(t, variables) for t in each.types])
            )
        if data.kind is Kind.OBJECT:
            values = [self.implementation(e.values[0], data, variables)]
        else:
            fields = data.constructor[e.constructor].arguments
            slots = [solver.read(field.type, variables) for field in fields]
            values = self.arguments(slots, e.values, f"'{show_name(e.constructor)}'")
        return Typed(late.Construct(e.constructor, values, self.holes.of(result.type)), result)

    def implementation(self, e: x.Expr, data: Data, variables: dict[str, Slot]) -> x.Expr:
        struct = self.infer(e)
        for method in data.methods:
            found = self.solver.select(struct.slot, str(method.name), Purpose.IMPLEMENT, self.unit)
            wanted = self.solver.read(method.type, variables)
            self.solver.copy(found.type, wanted.type, f"the struct's method '{method.name}'")
        return struct.node


def _title(e: x.Expr) -> str:
    is_named = isinstance(e, x.Var | late.Global | x.Select | late.FieldOf)
    return f"'{show_name(e.name)}'" if is_named else "this function"


def _immutable(place: x.Expr, is_aggregate: bool) -> Rejection:
    title = _title(place).replace("function", "element" if isinstance(place, x.Index) else "cell")
    if is_aggregate:
        why = "an array or unboxed struct can be assigned whole only if all its parts are mutable"
    else:
        why = "a type that is written, or that belongs to a global, is mutable only if it says so"
    return Rejection(f"{title} is assigned, but it is not mutable", notes=[Note(why)])


_RULES: dict[type[x.Expr], Callable[..., Typed]] = {
    **dict.fromkeys([x.Boolean, x.Char, x.String, x.UnitValue], Rules.literal),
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
