r"""Replace each parameter's name by its depth: the number of lambdas between it and its use.

    a = {n, 0}                           a = {(slot 0), 0}
    main = \n -> {a, \m -> a}      =>    a.1 = {(slot 1), 0}
                                         main = \n -> {a, \m -> a.1}

A definition that needs outer parameters gets one copy for each arrangement of their depths. All
uses with that arrangement share the copy, and a definition that needs none is never copied.
"""

from languages.sil import forms as f
from languages.sil.parameters import Need, Parameters, demands_of_definitions, need_of
from languages.sil.stages.curried import CURRIED
from languages.sil.stages.indexed import INDEXED, MAX_DEPTH
from languages.wording import written_name
from nanopass import Note, Pass, Rejection, at, top_down, walk

MAX_COPIED_NODES = 200_000


class IndexVariables(Pass, source=CURRIED, target=INDEXED):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.originals = {definition.name: definition for definition in program.definitions}
        self.demands = demands_of_definitions(program)
        self.copies: dict[str, dict[tuple[int, ...], f.Definition]] = {
            name: {} for name in self.originals
        }
        self.copied_nodes = 0
        self.parameters = Parameters()
        main = self.rewrite(program.main)
        return f.Program([copy for each in self.copies.values() for copy in each.values()], main)

    @top_down
    def lambda_(self, e: f.Lambda | f.CompleteLambda) -> f.Expr:
        with self.parameters.inside(e.params):
            return self.descend(e)

    @top_down
    def name(self, e: f.Var | f.Open) -> f.Expr:
        return f.Slot(self.depth_of(need_of(e)))

    @top_down
    def use(self, e: f.Use) -> f.Expr:
        depths = {need: self.depth_of(need) for need in self.demands[e.name].needs}
        copies, arrangement = self.copies[e.name], tuple(depths.values())
        if arrangement not in copies:
            copies[arrangement] = self.copy(self.originals[e.name], depths)
        return f.Use(copies[arrangement].name)

    def copy(self, original: f.Declaration, depths: dict[Need, int]) -> f.Definition:
        name = original.name
        if self.copies[name]:
            name = self.fresh(name)
            self.count_copy(original)
        at_use, self.parameters = self.parameters, Parameters(depths)
        body = self.rewrite(original.body)
        self.parameters = at_use
        with at(original.span):
            return f.Definition(name, body)

    def depth_of(self, need: Need) -> int:
        depth = self.parameters.depth_of(need)
        assert depth is not None, "the source language promises that every name is bound"
        if depth > MAX_DEPTH:
            raise Rejection(
                f"'{written_name(need.name)}' lies more than {MAX_DEPTH:,} lambdas away"
            )
        return depth

    def count_copy(self, original: f.Declaration) -> None:
        self.copied_nodes += sum(1 for _ in walk(original))
        if self.copied_nodes > MAX_COPIED_NODES:
            raise Rejection(
                f"copies of '{written_name(original.name)}' take the program past the limit of"
                f" {MAX_COPIED_NODES:,} copied nodes",
                notes=[Note("it is copied for each arrangement of the parameters that it needs")],
            )
