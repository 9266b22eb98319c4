"""The surface language's meaning in one piece (Figure 10), which the passes are tested against.

A definition is translated when a use of it is first run. So only the part of a program that runs
is ever expanded, however large the whole would be.
"""

from dataclasses import dataclass

from languages.sil import forms as f
from languages.sil.interpreter.internal import Frame, InternalInterpreter
from languages.sil.interpreter.values import Value, halves
from languages.sil.lowered.forms import ENV
from languages.sil.stages.bounded import MAX_LITERAL
from languages.wording import written_name
from nanopass import Machine, Rejection, Trap, contains
from nanopass.evaluation import Rule


@dataclass(eq=False)
class Parameter:
    """The nearest parameter; those around it follow as in the environment."""

    name: str
    outer: "Parameter | None"


@dataclass(eq=False)
class Scope:
    """The nearest name in the text, with its meaning. A definition's body sees `outer`."""

    name: str
    meaning: Parameter | f.Expr
    outer: "Scope | None"


class SurfaceInterpreter(InternalInterpreter):
    def __init__(self, program: f.Program, machine: Machine) -> None:
        super().__init__(program, machine)
        self.rules |= {f.Apply: self.apply, f.Slot: self.slot}
        self.is_resolved = contains(program, f.Use, f.Open)
        self.has_names = contains(program, f.Var, f.Open)
        self.definitions: dict[str, Scope] = {}
        self.copies: dict[tuple[Scope, Parameter | None], f.Use] = {}
        self.untranslated: dict[str, tuple[f.Expr, Scope | None, Parameter | None]] = {}
        self.main = self.translate(f.Let(program.definitions, program.main), None, None)

    def apply(self, e: f.Apply, frame: Frame) -> Rule[Value]:
        argument = yield self.evaluate(e.argument, frame)
        code, environment = halves((yield self.evaluate(e.function, frame)))
        return self.run(code, (argument, environment))

    def slot(self, e: f.Slot, frame: Frame) -> Value:
        environment = frame[ENV]
        for _ in range(e.depth):
            environment = halves(environment)[1]
        return halves(environment)[0]

    def body_of(self, name: str) -> f.Expr:
        if name in self.untranslated:
            self.bodies[name] = self.translate(*self.untranslated.pop(name))
        return self.bodies[name]

    def translate(self, e: f.Expr, scope: Scope | None, nearest: Parameter | None) -> f.Expr:
        """Remove all the sugar but `if`, application and slots, which have rules of their own."""
        match e:
            case f.Let(definitions, body):
                for definition in definitions:
                    scope = Scope(definition.name, definition.body, scope)
                    self.definitions[definition.name] = scope
                return self.translate(body, scope, nearest)
            case f.Lambda(params, body) | f.CompleteLambda(params, body):
                is_complete = isinstance(e, f.CompleteLambda)
                inner = Parameter(params[0], None if is_complete else nearest)
                rest = f.Lambda(params[1:], body) if params[1:] else body
                code = f.Defer(self.translate(rest, Scope(inner.name, inner, scope), inner))
                return f.Pair(code, f.Zero() if is_complete else f.Env())
            case f.FunctionNatural(count):
                return _function_natural(count)
            case f.String(text):
                return _list([f.Natural(ord(character)) for character in text])
            case f.List(elements):
                return _list([self.translate(element, scope, nearest) for element in elements])
            case f.Use(name):
                return self.copy(self.definitions[name], nearest)
            case f.Var() | f.Open():
                return self.look_up(e, scope, nearest)
        return e.map_children(lambda part: self.translate(part, scope, nearest))

    def look_up(self, e: f.Var | f.Open, scope: Scope | None, nearest: Parameter | None) -> f.Expr:
        if self.is_resolved:
            scope = None  # a resolved parameter has a name that no nearer one has
        while scope and scope.name != e.name:
            scope = scope.outer
        if scope and isinstance(scope.meaning, f.Expr):
            return self.copy(scope, nearest)
        by_spelling = isinstance(e, f.Open) or not self.is_resolved
        depth = 0
        while nearest:
            name = written_name(nearest.name) if by_spelling else nearest.name
            if (nearest is scope.meaning) if scope else (name == e.name):
                return f.Slot(depth)
            depth, nearest = depth + 1, nearest.outer
        raise Rejection(f"'{written_name(e.name)}' reaches no definition or parameter", e.span)

    def copy(self, definition: Scope, nearest: Parameter | None) -> f.Use:
        """A use of the definition's copy for one place, to be translated when it is needed."""
        place = (definition, nearest if self.has_names else None)
        if place not in self.copies:
            assert isinstance(definition.meaning, f.Expr)
            self.copies[place] = use = f.Use(f"%copy.{len(self.copies)}")
            self.untranslated[use.name] = (definition.meaning, definition.outer, nearest)
        return self.copies[place]


def _list(elements: list[f.Expr]) -> f.Expr:
    result: f.Expr = f.Zero()
    for element in reversed(elements):
        result = f.Pair(element, result)
    return result


def _function_natural(count: int) -> f.Expr:
    if count > MAX_LITERAL:
        raise Trap("out of memory")
    function = f.Slot(1)
    body: f.Expr = f.Slot(0)
    for _ in range(count):
        body = f.Apply(function, body)
    return f.Pair(f.Defer(f.Pair(f.Defer(body), f.Env())), f.Zero())
