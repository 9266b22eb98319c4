"""Build many pairs at once, from a table that a loop reads, in place of code for each.

    {{x, 0}, 9}    =>    cells[2] = x
                         %make-pairs(cells, "$2,0;$0,9;")    which fills cells[0] and cells[1]

A row gives the halves of one pair: `9` is that natural, and `$2` is `cells[2]`. A list of thousands
of elements then costs the later passes one string, and not thousands of allocations.
"""

from collections import Counter
from collections.abc import Callable, Container, Hashable, Iterator, Sequence

from languages.core import forms as c
from languages.core.types import U8, IntType, VectorType
from languages.sil import forms as f
from languages.sil.lowered.forms import Binding, Constant, Global, Local
from languages.sil.lowered.functions import is_simple
from nanopass import find
from passes.sil.fingerprints import fingerprint
from passes.sil.lowering.cells import VALUE

FEWEST_ROWS = 32  # code runs faster than a table, so it builds all that is smaller

Named = Binding | Constant


def value_of(named: Named) -> f.Expr:
    return named.value if isinstance(named, Binding) else named.body


def read_of(named: Named) -> Hashable:
    """The fingerprint of an expression that reads it."""
    return fingerprint(Local(named.name) if isinstance(named, Binding) else Global(named.name))


def pairs_in(e: f.Expr) -> int:
    """The pairs that `e` is made of, without looking into halves of any other form."""
    return 1 + pairs_in(e.left) + pairs_in(e.right) if isinstance(e, f.Pair) else 0


def runs_of_pairs(values: Sequence[Named]) -> Iterator[list[Named]]:
    """Cut the values into runs that one table could build. Any other value stands alone."""
    run: dict[str, Named] = {}
    for each in values:
        if isinstance(value := value_of(each), f.Pair) and not _computes_with(value, run):
            run[each.name] = each
        else:
            yield from ([*run.values()], [each])
            run = {}
    yield [*run.values()]


def _computes_with(e: f.Expr, run: Container[str]) -> bool:
    """Whether a half needs code that reads a pair of the run, which the table builds too late."""
    if isinstance(e, f.Pair):
        return _computes_with(e.left, run) or _computes_with(e.right, run)
    return not isinstance(e, Local) and any(each.name in run for each in find(e, Local))


class PairTable:
    """Its cells hold the pairs, and after them the halves that code has to supply, in order."""

    def __init__(self, name: str, values: Sequence[f.Expr], word: IntType) -> None:
        """`values` are all that will be added."""
        self._name, self._word = name, word
        self._pairs = sum(pairs_in(each) for each in values)
        self._rows: list[str] = []
        self._supplied: list[f.Expr] = []
        self._cells: dict[Hashable, int] = {}  # of the halves that may be shared
        self.reads_saved: Counter[Hashable] = Counter()  # by the fingerprint of what is read

    def add(self, pair: f.Expr, read: Hashable = None) -> c.Expr:
        """Add the rows for a pair, which later rows may `read`, and give its cell."""
        self._half(pair)
        if read:
            self._cells[read] = len(self._rows) - 1
        return self._cell(len(self._rows) - 1)

    def statements(self, lower: Callable[[f.Expr], c.Expr]) -> list[c.Stmt]:
        size = c.Int(self._word, self._pairs + len(self._supplied))
        supplied = enumerate(self._supplied, self._pairs)
        return [
            c.Let(self._name, VectorType(VALUE), c.NewVector(VALUE, size)),
            *[c.Assign(self._cell(index), lower(e)) for index, e in supplied],
            c.Do(c.Call("%make-pairs", [c.Var(self._name), c.String(U8, "".join(self._rows))])),
        ]

    def _half(self, e: f.Expr) -> str:
        match e:
            case f.Zero():
                return "0"
            case f.Natural():
                return str(e.value)
            case f.Pair():
                self._rows.append(f"{self._half(e.left)},{self._half(e.right)};")
                return f"${len(self._rows) - 1}"
        key = fingerprint(e) if is_simple(e) else object()
        if key in self._cells:
            self.reads_saved[key] += 1
        else:
            self._cells[key] = self._pairs + len(self._supplied)
            self._supplied.append(e)
        return f"${self._cells[key]}"

    def _cell(self, index: int) -> c.Expr:
        return c.Element(c.Var(self._name), c.Int(self._word, index))
