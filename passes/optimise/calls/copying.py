"""Copy a function's body into other code, with new names for all that it declares."""

from collections.abc import Callable, Sequence

from languages.core import forms as f
from languages.core.flow import bodies_of, statements_in, with_bodies
from languages.core.late_forms import TailCall
from languages.core.types import UNIT, Type
from nanopass import Node, at, contains, find, replace
from nanopass.nodes import N

_NAMING = (f.Var, f.Let, f.Declare, f.Param, f.Block, f.Loop, f.Break, f.Continue, f.Region)
_IN_REGIONS = (f.New, f.NewVector, f.Lambda, f.Call)


def size_of(function: f.Function) -> int:
    return len(find(function, f.Stmt))


class Copier:
    """Names are unique in a function, so one table serves the whole copy, whatever the scopes."""

    def __init__(self, fresh: Callable[[str], str], given: dict[str, f.Expr]) -> None:
        self.fresh = fresh
        self.given = given  # the atom that stands for each parameter
        self.names: dict[str, str] = {f.GLOBAL_REGION: f.GLOBAL_REGION}
        self.labels: dict[str, str] = {}

    def name(self, old: str) -> str:
        if old not in self.names:
            self.names[old] = self.fresh(old)
        return self.names[old]

    def copy(self, node: Node) -> Node:
        if isinstance(node, f.Var):
            return self.given.get(node.name) or f.Var(self.name(node.name))
        if not contains(node, *_NAMING, *_IN_REGIONS):
            return node
        if isinstance(node, f.Let):  # by far the commonest, so it is built just once
            with at(node.span):
                return f.Let(self.name(node.name), node.type, self.expression(node.value))
        if isinstance(node, f.Declare | f.Param | f.Region):
            node = replace(node, name=self.name(node.name))
        elif isinstance(node, f.Block | f.Loop):
            self.labels[node.label] = self.fresh(node.label)
        if isinstance(node, f.Block | f.Loop | f.Break | f.Continue):
            node = replace(node, label=self.labels[node.label])
        elif isinstance(node, f.Call) and node.regions:
            node = replace(node, regions=map(self.name, node.regions))
        elif isinstance(node, f.New | f.NewVector | f.Lambda) and node.region:
            node = replace(node, region=self.name(node.region))
        return node.map_children(self.copy)

    def expression(self, e: f.Expr) -> f.Expr:
        copied = self.copy(e)
        assert isinstance(copied, f.Expr)
        return copied

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        return [s for s in [self.copy(each) for each in statements] if isinstance(s, f.Stmt)]


def inlined(
    s: f.Let | f.Do | TailCall, call: f.Call, callee: f.Function, fresh: Callable[[str], str]
) -> list[f.Stmt]:
    """The statements that do what `s`, which makes the call, does."""
    copier, bindings = Copier(fresh, {}), []
    copier.names |= dict(zip([each.name for each in callee.regions], call.regions, strict=True))
    # A closure must not come to capture a mutable variable, nor a large constant be repeated.
    may_substitute = not contains(callee, f.Lambda)
    for param, argument in zip(callee.params, call.arguments, strict=True):
        if may_substitute and not isinstance(argument, f.Static | f.String):
            copier.given[param.name] = argument
        else:
            bindings.append(f.Let(copier.name(param.name), param.type, argument))
    if callee.name.startswith("%"):  # it has no source text, so it counts as the call's
        with at(s.span):
            callee = _relocated(callee)
    body = [*bindings, *copier.body(callee.body)]
    if isinstance(s, TailCall):
        return body
    exits = [each for each in statements_in(body) if isinstance(each, f.Return | TailCall)]
    if exits == body[-1:]:
        return [*body[:-1], replace(s, value=_value_of(exits[0]))]
    # What precedes the first exit stays outside the block, so that its variables stay in scope.
    start = next((i for i, each in enumerate(body) if contains(each, f.Return, TailCall)), 0)
    before, body, label = body[:start], body[start:], fresh(callee.name)
    if isinstance(s, f.Do) or s.type is UNIT:
        block = f.Block(label, _Exits(label, None, callee.result, fresh).body(body))
        return [*before, block, replace(s, value=f.Unit())]
    result = f.Var(fresh("result"))
    block = f.Block(label, _Exits(label, result, s.type, fresh).body(body))
    return [*before, f.Declare(result.name, s.type), block, replace(s, value=result)]


def _relocated(node: N) -> N:
    """A copy of the tree, built anew so that every node gets the current position."""
    if node.is_interned:
        return node
    node = node.map_children(_relocated)
    return type(node)(**{field.name: getattr(node, field.name) for field in node.form.fields})


def _value_of(s: f.Return | TailCall) -> f.Expr:
    return s.value if isinstance(s, f.Return) else s.call


class _Exits:
    """Turns each way out of a function into an assignment to `result` and a break."""

    def __init__(
        self, label: str, result: f.Var | None, type_: Type, fresh: Callable[[str], str]
    ) -> None:
        self.label, self.result, self.type, self.fresh = label, result, type_, fresh

    def body(self, statements: Sequence[f.Stmt]) -> list[f.Stmt]:
        output: list[f.Stmt] = []
        for s in statements:
            if isinstance(s, f.Return | TailCall):
                with at(s.span):
                    output += [*self.deliver(_value_of(s)), f.Break(self.label)]
            elif not contains(s, f.Return, TailCall):
                output.append(s)
            else:
                output.append(with_bodies(s, [self.body(body) for body in bodies_of(s)]))
        return output

    def deliver(self, value: f.Expr) -> list[f.Stmt]:
        if self.result is None:
            return [] if isinstance(value, f.Atom) else [f.Do(value)]
        if isinstance(value, f.Atom):
            return [f.Assign(self.result, value)]
        name = self.fresh("t")
        return [f.Let(name, self.type, value), f.Assign(self.result, f.Var(name))]
