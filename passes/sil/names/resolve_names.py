r"""Decide what each name means: the nearest definition or parameter, or else it is open.

    \x -> let y = x in \x -> {y, z}    =>    \x -> let y = x in \x.1 -> {(use y), (open z)}

A name that is bound twice gets a number. Then a definition can be moved to the top, or run where
it is used, and no other binding captures its names.
"""

from collections import defaultdict
from collections.abc import Sequence

from languages.sil import forms as f
from languages.sil.stages.resolved import RESOLVED
from languages.sil.stages.unannotated import UNANNOTATED
from nanopass import NameSupply, Pass, replace, top_down


class ResolveNames(Pass, source=UNANNOTATED, target=RESOLVED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.meanings: dict[str, list[f.Use | f.Var]] = defaultdict(list)  # the nearest is last
        self.definition_names = NameSupply()
        definitions = []
        for definition in program.definitions:
            self.parameter_names = NameSupply()  # no parameter reaches past a top-level definition
            definitions.append(self.rewrite(definition))
        self.parameter_names = NameSupply()
        return f.Program(definitions, self.rewrite(program.main))

    @top_down
    def definition(self, definition: f.Definition) -> f.Definition:
        body = self.rewrite(definition.body)  # first, since it cannot see its own name
        name = self.definition_names.claim(definition.name)
        self.meanings[definition.name].append(f.Use(name))
        return f.Definition(name, body)

    @top_down
    def let(self, e: f.Let) -> f.Expr:
        resolved = self.descend(e)
        self.forget([definition.name for definition in e.definitions])
        return resolved

    @top_down
    def lambda_(self, e: f.Lambda | f.CompleteLambda) -> f.Expr:
        params = [self.parameter_names.claim(param) for param in e.params]
        for old, new in zip(e.params, params, strict=True):
            self.meanings[old].append(f.Var(new))
        body = self.rewrite(e.body)
        self.forget(e.params)
        return replace(e, params=params, body=body)

    @top_down
    def name(self, e: f.Var) -> f.Expr:
        if not self.meanings[e.name]:
            return f.Open(e.name)
        meaning = self.meanings[e.name][-1]
        return type(meaning)(meaning.name)  # a new node, so that it has this name's position

    def forget(self, names: Sequence[str]) -> None:
        for name in names:
            self.meanings[name].pop()
