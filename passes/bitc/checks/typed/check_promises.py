"""Check that definitions and instances keep what their declarations and traits promise.

    def same : fn('a, 'a) -> bool
    def same(a, b) = a == b    =>    error: it needs Eq('a), which the declaration does not have

    instance Ord(Card) ...     =>    error, unless there is an instance Eq(Card)

Both ask whether some constraints follow from others, for every choice of their type variables.
"""

from languages.bitc.declarations import Define, Instance, Proclaim, Program
from languages.bitc.display import show_constraint, show_name
from languages.bitc.resolved.directory import directory_of
from languages.bitc.typed.closed_traits import DEMANDS
from languages.bitc.typed.typed import TYPED
from languages.bitc.types import (
    Holds,
    Type,
    TypeVariable,
    erased,
    erased_types,
    match,
    match_all,
    substitute,
)
from nanopass import Check, Note, Rejection, top_down
from passes.bitc.requirements import Requirements, with_supertraits


class CheckPromises(Check, source=TYPED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.requirements = Requirements(self.directory, self.options.word_size)
        self.rewrite(program)

    @top_down
    def instance(self, instance: Instance) -> Instance:
        head = erased_types(instance.head)
        own = [
            each for each in instance.constraints if isinstance(each, Holds) and each is not head
        ]
        on_variables = [c for c in own if all(isinstance(t, TypeVariable) for t in c.types)]
        given = with_supertraits(on_variables, self.directory)
        for needed in with_supertraits([head], self.directory)[1:]:
            if needed in given or self.requirements.is_implied(needed, given):
                continue
            if needed.trait in DEMANDS or not self.requirements.instances.choose(needed):
                raise Rejection(
                    f"the instance {show_constraint(head)} needs one of its supertrait,"
                    f" {show_constraint(needed)}"
                )
            self.requirements.require_all([needed], {})
        return instance

    @top_down
    def definition(self, item: Define) -> Define:
        declaration = self.directory.proclaimed.get(item.name)
        # A method's field has no way to state constraints, so its uses are checked instead.
        if declaration and item.name.rpartition(".")[0] not in self.directory.data:
            self.check_against(item, declaration)
        return item

    def check_against(self, item: Define, declaration: Proclaim) -> None:
        written = [erased_types(each) for each in declaration.constraints]
        constraints = [erased_types(each) for each in item.constraints]
        given = with_supertraits(written, self.directory)
        types: dict[str, Type] = {}
        match(erased(item.type), erased(declaration.type), types)
        for own in (each for each in constraints if isinstance(each, Holds)):
            for other in given:  # to learn the variables that only a constraint mentions
                more = dict(types)
                if own.trait == other.trait and match_all(own.types, other.types, more):
                    types = more
        self.requirements.instances.determine(constraints, types)
        for needed in (substitute(each, types) for each in constraints):
            try:
                self.requirements.require(needed, given)
            except Rejection:
                raise Rejection(
                    f"this definition of '{show_name(item.name)}' needs {show_constraint(needed)},"
                    " so it is less general than its declaration",
                    notes=[Note("a 'where' on the declaration can add that", declaration.span)],
                ) from None
