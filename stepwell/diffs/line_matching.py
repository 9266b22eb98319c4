"""Match the lines of two texts in about linear time.

difflib alone takes quadratic time or worse on what passes do all day: a small change to every other
line. So long texts are first cut at anchors, as in Bram Cohen's patience diff, and difflib gets
only the short stretches between them.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import Match, SequenceMatcher

_SHORT = 100 * 100  # the product of two lengths that difflib is quick on
_DEPTH = 8  # of anchors between anchors

Pair = tuple[int, int]  # the indices of an old line and of an equal new one


class LineMatcher(SequenceMatcher[str]):
    def __init__(self, old: Sequence[str], new: Sequence[str]) -> None:
        super().__init__(None, old, new)
        self.old, self.new = old, new

    def get_matching_blocks(self) -> list[Match]:
        blocks: list[Match] = []
        for i, j in self._pairs(range(len(self.old)), range(len(self.new)), _DEPTH):
            last = blocks[-1] if blocks else None
            if last and (last.a + last.size, last.b + last.size) == (i, j):
                blocks[-1] = Match(last.a, last.b, last.size + 1)
            else:
                blocks.append(Match(i, j, 1))
        return [*blocks, Match(len(self.old), len(self.new), 0)]

    def _pairs(self, olds: range, news: range, depth: int) -> Iterator[Pair]:
        if not olds or not news:
            return
        old, new = self.old[olds.start : olds.stop], self.new[news.start : news.stop]
        if len(old) * len(new) <= _SHORT:
            for i, j, size in SequenceMatcher(None, old, new, False).get_matching_blocks():
                yield from zip(olds[i : i + size], news[j : j + size], strict=True)
        elif depth and (anchors := _common_ends(old, new) or _anchors(old, new)):
            next_i = next_j = 0
            for i, j in anchors:
                yield from self._pairs(olds[next_i:i], news[next_j:j], depth - 1)
                yield olds[i], news[j]
                next_i, next_j = i + 1, j + 1
            yield from self._pairs(olds[next_i:], news[next_j:], depth - 1)


def _common_ends(old: Sequence[str], new: Sequence[str]) -> list[Pair]:
    shorter = min(len(old), len(new))
    head = next((i for i in range(shorter) if old[i] != new[i]), shorter)
    tail = next((i for i in range(shorter - head) if old[~i] != new[~i]), shorter - head)
    ends = [(len(old) - back, len(new) - back) for back in range(tail, 0, -1)]
    return [(i, i) for i in range(head)] + ends


def _anchors(old: Sequence[str], new: Sequence[str]) -> list[Pair]:
    """Pair the lines that occur once on each side, or failing that, the nth with the nth."""
    in_old, in_new = _places(old), _places(new)
    common = [(places, in_new[line]) for line, places in in_old.items() if line in in_new]
    unique = [(olds, news) for olds, news in common if len(olds) == len(news) == 1]
    pairs = [pair for olds, news in unique or common for pair in zip(olds, news, strict=False)]
    return _longest_rising(sorted(pairs))


def _places(lines: Sequence[str]) -> dict[str, list[int]]:
    places = defaultdict(list)
    for index, line in enumerate(lines):
        places[line].append(index)
    return places


def _longest_rising(pairs: Sequence[Pair]) -> list[Pair]:
    """The most pairs that do not cross, by patience sorting."""
    tops: list[Pair] = []
    previous: dict[Pair, Pair | None] = {}
    for pair in pairs:
        pile = bisect_left(tops, pair[1], key=lambda top: top[1])
        previous[pair] = tops[pile - 1] if pile else None
        tops[pile : pile + 1] = [pair]
    chain = []
    link = tops[-1] if tops else None
    while link:
        chain.append(link)
        link = previous[link]
    return chain[::-1]
