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
from nanopass import located
from passes.bitc.lowering.to_core.values import Values, after

# Gives the statements that deliver a value. None drops it, and lets control go on.
Destination = Callable[[f.Expr], list[f.Stmt]] | None


class Target(NamedTuple):
    """What a BitC label has become."""

    destination: Destination  # of an escape
    loop: str
    variables: Sequence[x.Binding]


def returning(value: f.Expr) -> list[f.Stmt]:
    return [f.Return(value)]


def dropping(value: f.Expr) -> list[f.Stmt]:
    return [] if isinstance(value, f.Atom) else [f.Do(value)]


class Control(Values):
    def __init__(self, definition: Define, representation: Representation) -> None:
        super().__init__(definition, representation)
        self.targets: dict[str, Target] = {}

    def compound(self, e: x.Expr) -> f.Expr:
        match e:
            case x.Lambda():
                return f.Lambda(*self.function(e))
            case x.If():
                return f.Cond(self.type_of(e), *self.values([e.test, e.then, e.otherwise]))
            case x.Let() | x.LetRec() | x.Begin():
                before: list[f.Stmt] = []
                result = self.value(self.lead_up(e, before))
                return after(before, result)
            case x.Assign():
                return f.Seq(self.statements(e, None), f.Unit())
        label = self.names.fresh("value")
        body = self.statements(e, lambda value: [f.Yield(label, value)])
        return f.Compute(label, self.type_of(e), body)

    def function(self, e: x.Lambda) -> tuple[list[f.Param], core.Type, list[f.Stmt]]:
        params = [f.Param(param.name, self.representation.of(param.type)) for param in e.params]
        return params, self.type_of(e.body), self.statements(e.body, returning)

    def lead_up(self, e: x.Expr, before: list[f.Stmt]) -> x.Expr:
        while isinstance(e, x.Let | x.LetRec | x.Begin):
            if isinstance(e, x.Begin):
                for effect in e.effects:
                    before += self.statements(effect, None)
            else:
                before += self.bind_all(e)
            e = e.result if isinstance(e, x.Begin) else e.body
        return e

    @located
    def bind_all(self, e: x.Let | x.LetRec) -> list[f.Stmt]:
        bound = [each for binding in e.bindings for each in self.bind(binding, binding.mutable)]
        if isinstance(e, x.LetRec):
            return [f.LetRec([each for each in bound if isinstance(each, f.Let)])]
        return bound

    @located
    def bind(self, binding: x.Binding, is_mutable: bool) -> list[f.Stmt]:
        type_, value = self.representation.of(binding.type), self.value(binding.value)
        if is_mutable:
            return build.mutable(binding.name, type_, value)
        return [f.Let(binding.name, type_, value)]

    def statements(self, e: x.Expr, destination: Destination) -> list[f.Stmt]:
        before: list[f.Stmt] = []
        last = self.lead_up(e, before)
        return before + self.last_form(last, destination)

    @located
    def last_form(self, e: x.Expr, destination: Destination) -> list[f.Stmt]:
        match e:
            case x.If():
                test, then = self.value(e.test), self.statements(e.then, destination)
                return [f.If(test, then, self.statements(e.otherwise, destination))]
            case x.Assign():
                before: list[f.Stmt] = []
                store = f.Assign(self.place(e.place, before), self.value(e.value))
                return [*before, store, *(destination or dropping)(f.Unit())]
            case x.Switch():
                return self.switch(e, destination)
            case x.Labelled() | late.Repeat():
                return self.labelled(e, destination)
            case x.Escape():
                return self.statements(e.value, self.targets[e.label].destination)
            case late.Again():
                return self.again(e)
            case x.Throw():
                return [f.Throw(self.value(e.value))]
            case late.Try():
                caught = f.Param(e.caught.name, self.representation.of(e.caught.type))
                tried = self.statements(e.body, destination)
                return [f.Try(tried, caught, self.statements(e.handler, destination))]
        return (destination or dropping)(self.value(e))

    def labelled(self, e: x.Labelled | late.Repeat, destination: Destination) -> list[f.Stmt]:
        label = self.names.fresh(e.label)
        variables = e.bindings if isinstance(e, late.Repeat) else ()
        start = [each for variable in variables for each in self.bind(variable, is_mutable=True)]
        leaving = destination or (lambda value: [*dropping(value), f.Break(label)])
        outer = self.targets
        self.targets = outer | {e.label: Target(leaving, label, variables)}
        body = self.statements(e.body, leaving if isinstance(e, late.Repeat) else destination)
        self.targets = outer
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
                name = self.names.fresh("next")
                steps.append(f.Let(name, self.type_of(step), value))
                value = f.Var(name)
            stores.append(f.Assign(f.Var(variable.name), value))
        return [*steps, *reversed(stores), f.Continue(target.loop)]

    def switch(self, e: x.Switch, destination: Destination) -> list[f.Stmt]:
        type_ = self.representation.of(e.variable.type)
        start = f.Let(e.variable.name, type_, self.value(e.subject))
        seen: set[str | int] = set()
        cases = []
        for leg in e.legs:
            keys = [key for key in dict.fromkeys(map(_key_of, leg.labels)) if key not in seen]
            seen.update(keys)
            if keys:  # the first leg that matches wins
                labels = [_label(key, type_) for key in keys]
                cases.append(f.Case(labels, self.statements(leg.body, destination)))
        if e.otherwise:
            cases.append(f.Case([], self.statements(e.otherwise, destination)))
        if len(cases) == 1:
            return [start, *cases[0].body]
        subject: f.Expr = f.Var(start.name)
        if isinstance(type_, core.RefType):
            subject = f.Deref(subject)
        elif type_ is core.BOOL:
            subject = f.Convert(core.U8, subject)
        return [start, f.Switch(subject, cases)]


def _key_of(label: x.Tag | x.Integer | x.Char | x.Boolean) -> str | int:
    if isinstance(label, x.Tag):
        return label.name
    return label.code if isinstance(label, x.Char) else int(label.value)


def _label(key: str | int, subject: core.Type) -> f.Int | f.VariantKey:
    if isinstance(key, str):
        return f.VariantKey(key)
    type_ = subject if isinstance(subject, core.IntType) else core.U8  # a bool, as a number
    return f.Int(type_, type_.wrap(key))
