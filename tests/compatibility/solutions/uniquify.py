"""Rename every variable and label, with an environment."""

from contextlib import contextmanager

from languages.core import forms as f
from languages.core.core import CORE
from languages.core.unique import UNIQUE_CORE
from nanopass import Pass, replace, rule, top_down


class Uniquify(Pass, source=CORE, target=UNIQUE_CORE):
    @top_down
    def function(self, function: f.Function):
        self.variables, self.labels = {}, {}
        return self.descend(function)

    @contextmanager
    def nested(self):
        outer = dict(self.variables), dict(self.labels)
        yield
        self.variables, self.labels = outer

    def scope(self, body):
        with self.nested():
            return self.rewrite_all(body)

    def declare(self, name):
        self.variables[name] = self.fresh(name)
        return self.variables[name]

    @rule
    def binder(self, s: f.Param | f.Let | f.Declare):
        return replace(s, name=self.declare(s.name))

    @rule
    def use(self, e: f.Var):
        return f.Var(self.variables[e.name])

    @top_down
    def enclosing(self, e: f.Lambda | f.Seq | f.Case):
        with self.nested():
            return self.descend(e)

    @top_down
    def branch(self, s: f.If):
        return f.If(self.rewrite(s.test), self.scope(s.then), self.scope(s.otherwise))

    @top_down
    def attempt(self, s: f.Try):
        body = self.scope(s.body)
        with self.nested():
            return f.Try(body, self.rewrite(s.caught), self.rewrite_all(s.handler))

    @top_down
    def recursive(self, s: f.LetRec):
        renamed = [replace(let, name=self.declare(let.name)) for let in s.bindings]
        return f.LetRec([self.descend(let) for let in renamed])

    @top_down
    def labelled(self, s: f.Block | f.Loop | f.Compute):
        with self.nested():
            label = self.labels[s.label] = self.fresh(s.label)
            return replace(self.descend(s), label=label)

    @rule
    def jump(self, s: f.Break | f.Continue | f.Yield):
        return replace(s, label=self.labels[s.label])
