"""Shrink a tree of any language while a predicate holds.

It is greedy: it tries edits from the root down, and keeps each that leaves a lighter, valid program
for which the predicate holds. Cheap edits that remove much come first.
"""

import time
from collections.abc import Callable, Iterable

from nanopass import Language, Node, validate
from nanopass.fields import FieldSpec
from nanopass.limits import deeply
from stepwell.reducing.edits import Leaves, parts, simpler_values
from stepwell.reducing.sequences import thin_out
from stepwell.reducing.trees import Place, Scales, with_items


@deeply
def shrink(
    tree: Node,
    language: Language,
    is_interesting: Callable[[Node], bool],
    *,
    seconds: float | None = None,
) -> Node:
    """The smallest tree found that is valid in `language` and interesting, as `tree` must be.

    The predicate sees valid trees only, and each tree that it accepts is the best so far. With
    `seconds` of processor time, the search may stop early.
    """
    search = _Search(tree, language, is_interesting, seconds)
    try:
        search.run()
    except _TimeIsUp:
        return search.best
    return search.best


class _TimeIsUp(Exception):
    pass


class _Search:
    def __init__(
        self,
        tree: Node,
        language: Language,
        is_interesting: Callable[[Node], bool],
        seconds: float | None,
    ) -> None:
        self.best = tree
        self.language = language
        self.is_interesting = is_interesting
        self.deadline = None if seconds is None else time.process_time() + seconds
        self.scales = Scales()
        self.leaves = Leaves(tree, language, self.scales)

    def run(self) -> None:
        while any(self.sweep(edit) for edit in (self.delete, self.hoist, self.simplify)):
            pass

    def sweep(self, edit: Callable[[Place], Place]) -> bool:
        before = self.best
        self.visit(Place(before), edit)
        return self.best is not before

    def visit(self, place: Place, edit: Callable[[Place], Place]) -> Place:
        place = edit(place)
        for field in place.node.form.fields:
            for index in reversed(range(len(field.items(place.node)) * field.holds_nodes)):
                place = self.visit(place.below(field, index), edit).parent or place
        return place

    def accept(self, tree: Node) -> bool:
        if self.deadline is not None and time.process_time() > self.deadline:
            raise _TimeIsUp
        if self.scales.weight(tree) >= self.scales.weight(self.best):
            return False
        try:
            validate(tree, self.language)
        except Exception:
            return False
        if not self.is_interesting(tree):
            return False
        self.best = tree
        return True

    def first_of(self, place: Place, candidates: Iterable[Node]) -> Place:
        for candidate in candidates:
            if self.accept((edited := place.holding(candidate)).root):
                return edited
        return place

    def delete(self, place: Place) -> Place:
        for field in place.node.form.fields:
            if field.many:
                place = self.delete_from(place, field)
        return place

    def delete_from(self, place: Place, field: FieldSpec) -> Place:
        def holding(items: list[object]) -> Place:
            return place.holding(with_items(place.node, field, items))

        return holding(thin_out(field.items(place.node), lambda s: self.accept(holding(s).root)))

    def hoist(self, place: Place) -> Place:
        return self.first_of(place, parts(place.node, place.sorts(self.language)))

    def simplify(self, place: Place) -> Place:
        leaves = self.leaves.for_place(place, place.sorts(self.language))
        return self.first_of(place, [*leaves, *simpler_values(place.node)])
