"""Rewrite each pair pattern as one name, and selections from it.

    let (q, r) = divide(a, b) in e    =>    let pair.1 : ('1, '2) = divide(a, b) in
                                            let q = pair.1.fst; r = pair.1.snd in e

A pattern that meets a written pair is matched part by part instead, so that a function in such a
pair is as polymorphic as one bound alone.
"""

from languages.bitc import expressions as x
from languages.bitc.derived.without_logic import WITHOUT_LOGIC
from languages.bitc.derived.without_patterns import WITHOUT_PATTERNS
from languages.bitc.sugar import Pattern, PatternLambda, PatternLet, Tuple, TuplePattern
from languages.bitc.types import UNIT, Type, TypeVariable, named
from nanopass import Pass, located, rule


class ExpandPatterns(Pass, source=WITHOUT_LOGIC, target=WITHOUT_PATTERNS, consumes=[TuplePattern]):
    @rule
    def function(self, e: PatternLambda) -> x.Expr:
        parts: list[x.Binding] = []
        params = [self.whole(pattern, parts) for pattern in e.params]
        return x.Lambda(params, x.Let(parts, e.body) if parts else e.body)

    @rule
    def let(self, e: PatternLet) -> x.Expr:
        parts: list[x.Binding] = []
        wholes = [b for each in e.bindings for b in self.match(each.pattern, each.value, parts)]
        return x.Let(wholes, x.Let(parts, e.body) if parts else e.body)

    @located
    def match(self, pattern: Pattern, value: x.Expr, parts: list[x.Binding]) -> list[x.Binding]:
        match pattern, value:
            case TuplePattern(patterns), Tuple(values) if len(patterns) == len(values):
                pairs = zip(patterns, values, strict=True)
                return [binding for one, two in pairs for binding in self.match(one, two, parts)]
        name = self.whole(pattern, parts)
        return [x.Binding(name.name, value, name.type)]

    @located
    def whole(self, pattern: Pattern, parts: list[x.Binding]) -> x.Param:
        """One name for all that `pattern` matches. Adds the bindings of its names to `parts`."""
        if isinstance(pattern, x.Param):
            return pattern
        name = self.fresh("pair")
        return x.Param(name, self.take_apart(pattern, [name], parts))

    @located
    def take_apart(self, pattern: Pattern, path: list[str], parts: list[x.Binding]) -> Type:
        """Bind the names in `pattern`, which matches what `path` selects. Gives its shape."""
        if isinstance(pattern, x.Param):
            value: x.Expr = x.Var(path[0])
            for field in path[1:]:
                value = x.Select(value, field)
            parts.append(x.Binding(pattern.name, value, pattern.type))
            return TypeVariable(self.fresh("'part"))
        if len(pattern.parts) < 2:
            return self.take_apart(pattern.parts[0], path, parts) if pattern.parts else UNIT
        first = self.take_apart(pattern.parts[0], [*path, "fst"], parts)
        rest = self.take_apart(TuplePattern(pattern.parts[1:]), [*path, "snd"], parts)
        return named("pair", first, rest)
