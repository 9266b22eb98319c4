"""Thread the set of unconsumed variables through the tree."""

from languages.ephapax import forms as f
from languages.ephapax.stages.checked import CHECKED
from languages.ephapax.type_of import type_of
from languages.ephapax.types import is_linear
from nanopass import Check, Rejection, find


class CheckLinearity(Check, source=CHECKED):
    def check(self, program):
        for function in program.functions:
            self.linear = {each.name for each in find(function, f.Variable) if each.linear}
            self.walk(function, frozenset())

    def walk(self, e, unused):
        self.check_value(e)
        match e:
            case f.Variable(linear=True):
                return unused | {e.name}
            case f.Local() if e.name in self.linear:
                refuse({e.name} - unused, "is consumed twice")
                return unused - {e.name}
            case f.If(first, one, other) | f.Case(first, one, other):
                unused = self.walk(first, unused)
                left = self.walk(one, unused)
                refuse(left ^ self.walk(other, unused), "is consumed in one branch only")
                return left
            case f.Logical():
                unused = self.walk(e.left, unused)
                refuse(unused - self.walk(e.right, unused), "may not be consumed")
                return unused
        left = unused
        for child in e.children():
            left = self.walk(child, left)
        if isinstance(e, f.Function | f.Lambda | f.Arm | f.Block):
            refuse(left - unused, "is never consumed")
        if isinstance(e, f.Lambda):
            refuse({each.name for each in find(e, f.Borrow)} & left, "is only borrowed")
        return left

    def check_value(self, e):
        match e:
            case f.Do() | f.Copy() if is_linear(type_of(e.value)):
                raise Rejection("a linear value is lost or copied")
            case f.Project():
                pair = type_of(e.pair)
                if is_linear(pair.second if e.component is f.Component.FIRST else pair.first):
                    raise Rejection("the other half is linear")
            case f.Drop() if not is_linear(type_of(e.value)):
                if not (isinstance(e.value, f.Local) and e.value.name in self.linear):
                    raise Rejection("this is not linear")


def refuse(names, problem):
    if names:
        raise Rejection(f"{min(names)} {problem}")
