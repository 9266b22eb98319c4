"""Translate to Core the expressions that bind, branch, loop or jump.

BitC has only expressions, where Core has statements too. So each such form is translated for a
*destination*, which says what becomes of its value: it is dropped, returned or yielded. A call in
tail position then comes out as the operand of a `return`, with nothing left to do after it.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Define
from languages.bitc.monomorphic.representation import Representation
from languages.core import build
from languages.core import forms as f
from languages.core import types as core
from nanopass.source import here
from passes.bitc.lowering.values import Values

# Gives the statements that deliver a value. None drops it, and lets control go on.
Destination = Callable[[f.Expr], list[f.Stmt]] | None


class Target(NamedTuple):
    """What a BitC label has become."""

    destination: Destination  # of an escape
    loop: str = ""
    variables: Sequence[x.Binding] = ()


def returning(value: f.Expr) -> list[f.Stmt]:
    return [f.Return(value)]


def dropping(value: f.Expr) -> list[f.Stmt]:
    return [] if isinstance(value, f.Atom) else [f.Do(value)]


class Control(Values):
    def __init__(self, definition: Define, representation: Representation) -> None:
        super().__init__(definition, representation)
        self.targets: dict[str, Target] = {}

    def value(self, e: x.Expr) -> f.Expr:
        outer = here.span
        here.span = e.span or outer
        result = self.translate(e)
        here.span = outer
        return result

    def translate(self, e: x.Expr) -> f.Expr:
        match e:
            case x.Var():
                return self.variable(e)
            case x.Literal():
                return self.literal(e)
            case late.Operation():
                return self.operation(e)
            case late.Call():
                return f.Call(e.function, self.values(e.arguments))
            case late.FieldOf() | late.Element() | x.Deref():
                return self.read(e)
            case late.Global():
                return f.GlobalVar(e.name)
            case x.Apply():
                return f.Apply(self.value(e.function), self.values(e.arguments))
            case late.Construct():
                return self.construct(e)
            case late.Length():
                return self.length(e)
            case late.Lend() | late.Slice():
                return self.lend(e)
            case x.Dup():
                return f.New(self.value(e.value))
            case x.ArrayOf():
                return f.ArrayOf(self.type_of(e.values[0]), self.values(e.values))
            case x.Lambda():
                return f.Lambda(*self.function(e))
            case x.If():
                return f.Cond(self.type_of(e), *self.values([e.test, e.then, e.otherwise]))
            case x.Let() | x.LetRec() | x.Begin():
                before: list[f.Stmt] = []
                result = self.value(self.lead_up(e, before))
                return f.Seq(before, result) if before else result
            case x.Assign():
                return f.Seq(self.statements(e, None), f.Unit())
        label = self.names.fresh("value")
        body = self.statements(e, lambda value: [f.Yield(label, value)])
        return f.Compute(label, self.type_of(e), body)

    def function(self, e: x.Lambda) -> tuple[list[f.Param], core.Type, list[f.Stmt]]:
        params = [f.Param(param.name, self.representation.of(param.type)) for param in e.params]
        return params, self.type_of(e.body), self.statements(e.body, returning)

    def lead_up(self, e: x.Expr, before: list[f.Stmt]) -> x.Expr:
        outer = here.span
        while isinstance(e, x.Let | x.LetRec | x.Begin):
            if isinstance(e, x.Begin):
                for effect in e.effects:
                    before += self.statements(effect, None)
            else:
                bound = [each for binding in e.bindings for each in self.bind(binding)]
                lets = [each for each in bound if isinstance(each, f.Let)]
                before += [f.LetRec(lets)] if isinstance(e, x.LetRec) else bound
            e = e.result if isinstance(e, x.Begin) else e.body
        here.span = outer
        return e

    def bind(self, binding: x.Binding, is_mutable: bool = False) -> list[f.Stmt]:
        here.span = binding.span or here.span
        type_, value = self.representation.of(binding.type), self.value(binding.value)
        if binding.mutable or is_mutable:
            return build.mutable(binding.name, type_, value)
        return [f.Let(binding.name, type_, value)]

    def statements(self, e: x.Expr, destination: Destination) -> list[f.Stmt]:
        body: list[f.Stmt] = []
        e, outer = self.lead_up(e, body), here.span
        here.span = e.span or outer
        match e:
            case x.If():
                test, then = self.value(e.test), self.statements(e.then, destination)
                body.append(f.If(test, then, self.statements(e.otherwise, destination)))
            case x.Assign():
                place = self.place(e.place, body)
                body.append(f.Assign(place, self.value(e.value)))
                body += (destination or dropping)(f.Unit())
            case x.Switch():
                body += self.switch(e, destination)
            case x.Labelled() | late.Repeat():
                body += self.labelled(e, destination)
            case x.Escape():
                body += self.statements(e.value, self.targets[e.label].destination)
            case late.Again():
                body += self.again(e)
            case x.Throw():
                body.append(f.Throw(self.value(e.value)))
            case late.Try():
                caught = f.Param(e.caught.name, self.representation.of(e.caught.type))
                tried = self.statements(e.body, destination)
                body.append(f.Try(tried, caught, self.statements(e.handler, destination)))
            case _:
                body += (destination or dropping)(self.value(e))
        here.span = outer
        return body

    def labelled(self, e: x.Labelled | late.Repeat, destination: Destination) -> list[f.Stmt]:
        label, bindings = (
            self.names.fresh(e.label),
            e.bindings if isinstance(e, late.Repeat) else (),
        )
        start = [each for binding in bindings for each in self.bind(binding, is_mutable=True)]
        leaving = destination or (lambda value: [*dropping(value), f.Break(label)])
        outer = self.targets.get(e.label)
        self.targets[e.label] = Target(leaving, label, bindings)
        body = self.statements(e.body, leaving if isinstance(e, late.Repeat) else destination)
        self.targets[e.label] = outer or Target(None)
        if isinstance(e, late.Repeat):
            return [*start, f.Loop(label, body)]
        return body if destination else [f.Block(label, body)]

    def again(self, e: late.Again) -> list[f.Stmt]:
        """The steps are parallel, so each but the last waits in a variable of its own."""
        target = self.targets[e.label]
        steps: list[f.Stmt] = []
        stores: list[f.Stmt] = []
        for variable, step in zip(target.variables, e.values, strict=True):
            value = self.value(step)
            if variable is not target.variables[-1]:
                steps.append(f.Let(name := self.names.fresh("next"), self.type_of(step), value))
                value = f.Var(name)
            stores.append(f.Assign(f.Var(variable.name), value))
        return [*steps, *reversed(stores), f.Continue(target.loop)]

    def switch(self, e: x.Switch, destination: Destination) -> list[f.Stmt]:
        type_ = self.representation.of(e.variable.type)
        start = f.Let(e.variable.name, type_, self.value(e.subject))
        seen: set[object] = set()
        cases = []
        for leg in e.legs:
            keys = {key: label for label in leg.labels if (key := _key_of(label)) not in seen}
            seen |= keys.keys()
            if keys:  # the first leg that matches wins
                labels = [self.label(label) for label in keys.values()]
                cases.append(f.Case(labels, self.statements(leg.body, destination)))
        if e.otherwise:
            cases.append(f.Case([], self.statements(e.otherwise, destination)))
        if len(cases) == 1:
            return [start, *cases[0].body]
        subject: f.Expr = f.Var(start.name)
        if isinstance(type_, core.RefType):
            subject = f.Deref(subject)
        return [
            start,
            f.Switch(f.Convert(core.U8, subject) if type_ is core.BOOL else subject, cases),
        ]

    def label(self, label: x.Tag | x.Integer | x.Char | x.Boolean) -> f.Int | f.VariantKey:
        if isinstance(label, x.Tag):
            return f.VariantKey(label.name)
        key = self.literal(label)
        return key if isinstance(key, f.Int) else f.Int(core.U8, int(bool(_key_of(label))))


def _key_of(label: x.Tag | x.Integer | x.Char | x.Boolean) -> str | int:
    return (
        label.name
        if isinstance(label, x.Tag)
        else label.code
        if isinstance(label, x.Char)
        else label.value
    )
