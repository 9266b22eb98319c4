"""Shrink a tree of any language while a predicate holds.

The search is greedy. It sweeps the tree from the root down, and keeps each edit that leaves a
lighter, valid program for which the predicate holds. A sweep with the edits that remove most for
the fewest tries alternates with one that tidies up, until neither finds anything.
"""

import contextlib
import time
from bisect import bisect, insort
from collections.abc import Callable, Iterable, Sequence

from nanopass import Language, Node, validate
from nanopass.fields import FieldSpec
from nanopass.limits import deeply
from stepwell.reducing.definitions import users_first, without_a_parameter, without_uses
from stepwell.reducing.edits import Leaves, deep_parts, inner_sequences, parts, simpler_values
from stepwell.reducing.sequences import thin_out
from stepwell.reducing.trees import Place, Scales, with_items

Edit = Callable[[Place], Place]  # gives the same place, in the best tree so far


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
    with contextlib.suppress(_TimeIsUp):
        search.run()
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
        self.tried: set[int] = set()  # fingerprints of whole trees
        self.settled: set[tuple[object, ...]] = set()  # edits that failed, with their surroundings

    def run(self) -> None:
        coarse = [self.delete, self.hoist, self.to_leaf]
        fine = [self.delete, self.dissolve, self.drop_parameters, self.simplify]
        before = None
        while self.best is not before:
            before = self.best
            self.visit(Place(self.best), coarse)
            self.visit(Place(self.best), fine)

    def visit(self, place: Place, edits: Sequence[Edit]) -> Place:
        for edit in edits:
            place = edit(place)
        for field in reversed(place.node.form.fields):
            if field.holds_nodes:
                place = self.visit_field(place, field, edits)
        return place

    def visit_field(self, place: Place, field: FieldSpec, edits: Sequence[Edit]) -> Place:
        """A definition comes after its users, as it may have none left by then."""
        deleted: list[int] = []
        for index in users_first(field.items(place.node)):
            child = place.below(field, index - bisect(deleted, index))
            if field.many and self.accept((without := child.spliced([])).root):
                insort(deleted, index)
                place = without
            else:
                place = self.visit(child, edits).parent or place
        return place

    def accept(self, tree: Node) -> bool:
        if self.deadline is not None and time.process_time() > self.deadline:
            raise _TimeIsUp
        weight, fingerprint = self.scales.measure(tree)
        if weight >= self.scales.weight(self.best) or fingerprint in self.tried:
            return False
        self.tried.add(fingerprint)
        try:
            validate(tree, self.language)
        except Exception:  # a `Violation`, or a checker's crash on what no pass would make
            return False
        if not self.is_interesting(tree):
            return False
        self.best = tree
        return True

    def first_of(self, place: Place, candidates: Iterable[Node]) -> Place:
        """Take the first candidate that will do. One that failed here before is not tried again."""
        around = place.parent and place.parent.node, place.field, place.index_in_field
        for candidate in candidates:
            attempt = (place.node, self.scales.measure(candidate), *around)
            if attempt not in self.settled:
                self.settled.add(attempt)
                if self.accept((edited := place.holding(candidate)).root):
                    return edited
        return place

    def repeatedly(self, place: Place, candidates: Callable[[Place], Iterable[Node]]) -> Place:
        while (edited := self.first_of(place, candidates(place))) is not place:
            place = edited
        return place

    def each_child(self, place: Place, parents: Callable[[Place], Iterable[Node]]) -> Place:
        """Try, for each item of the node's sequences, some new nodes to replace the node."""
        for field in place.node.form.fields:
            index = len(field.items(place.node)) if field.many and field.holds_nodes else 0
            while index:
                index -= 1
                place = self.first_of(place, parents(place.below(field, index)))
                index = min(index, len(field.items(place.node)))
        return place

    def delete(self, place: Place) -> Place:
        for field in reversed(place.node.form.fields):
            if field.many:
                place = self.delete_from(place, field)
        return place

    def delete_from(self, place: Place, field: FieldSpec) -> Place:
        def holding(items: list[object]) -> Place:
            return place.holding(with_items(place.node, field, items))

        def accept(items: list[object]) -> bool:
            return self.accept(holding(items).root)

        shortest_run = 2 if field.holds_nodes else 1  # single nodes are tried as they are visited
        return holding(thin_out(field.items(place.node), accept, shortest_run))

    def hoist(self, place: Place) -> Place:
        """Put a part in place of the whole: an operand for a sum, a body for its loop."""

        def unwrapped(item: Place) -> Iterable[Node]:
            sequences = inner_sequences(item.node, item.sorts(self.language))
            return (item.spliced(items).node for items in sequences)

        place = self.repeatedly(place, lambda at: parts(at.node, at.sorts(self.language)))
        return self.each_child(place, unwrapped)

    def to_leaf(self, place: Place) -> Place:
        if self.leaves.is_leaf(place.node):
            return place
        return self.first_of(place, self.leaves.for_place(place, self.language, variety=1))

    def dissolve(self, place: Place) -> Place:
        """Remove a definition that is still in use: an item of a sequence, or a `let` by itself."""
        for body in parts(place.node, place.sorts(self.language))[-1:]:
            place = self.first_of(place, without_uses(place.node, body))
        return self.each_child(place, lambda item: without_uses(item.node, item.spliced([]).node))

    def drop_parameters(self, place: Place) -> Place:
        scope = place.node
        while (place := self.each_child(place, _without_a_parameter)).node is not scope:
            scope = place.node
        return place

    def simplify(self, place: Place) -> Place:
        place = self.first_of(place, deep_parts(place.node, place.sorts(self.language)))
        place = self.first_of(place, self.leaves.for_place(place, self.language, variety=3))
        return self.repeatedly(place, lambda at: simpler_values(at.node))


def _without_a_parameter(item: Place) -> Iterable[Node]:
    return without_a_parameter(item.node, item.parent.node) if item.parent else ()
