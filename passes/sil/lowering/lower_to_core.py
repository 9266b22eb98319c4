"""Translate functions on SIL's values to Core functions on pointers to cells.

    (function f [env] (left env))    =>    (function f [(env (ref %cell))] (ref %cell)
                                             (return (field (deref env) %cell left)))

Each `defer` body has become a function by now, and each code value is a cell whose kind selects
that function. Nothing of the program is left as data for an interpreter.
"""

from collections import Counter
from collections.abc import Sequence

from languages.core import forms as c
from languages.core.build import primitive, reachable
from languages.core.core import CORE
from languages.core.types import I32, U32, word_type
from languages.sil import forms as f
from languages.sil.lowered import forms as lowered
from languages.sil.lowered.functions import FUNCTIONS, functions_of
from nanopass import Pass, find, located, top_down
from passes.sil.fingerprints import fingerprint
from passes.sil.lowering import cells, runtime
from passes.sil.lowering.cells import VALUE, Kind, member
from passes.sil.lowering.pair_tables import (
    FEWEST_ROWS,
    Named,
    PairTable,
    pairs_in,
    read_of,
    runs_of_pairs,
    value_of,
)


class LowerToCore(Pass, source=FUNCTIONS, target=CORE, consumes=[lowered.Constant]):
    @top_down
    def program(self, program: f.Program) -> c.Program:
        is_interactive = self.options.has("interactive")
        self.word = word = word_type(self.options.word_size)
        code = list(dict.fromkeys(each.name for each in find(program, lowered.CodeOf)))
        self.reads = Counter(map(fingerprint, find(program, lowered.Global)))
        body = [
            *runtime.set_up(_largest_natural(program), code),
            *self.define_all(find(program, lowered.Constant)),
            *runtime.finish(self.value(program.main), is_interactive=is_interactive),
        ]
        entry = c.Function(self.names.claim("start"), [], I32, body)
        functions = [
            *self.all_into(c.Function, list(functions_of(program).values())),
            entry,
            runtime.run_function(code),
            *runtime.support_functions(word, is_interactive=is_interactive),
        ]
        assigned = [s.place for s in find(entry, c.Assign)]
        names = [place.name for place in assigned if isinstance(place, c.GlobalVar)]
        globals_ = [cells.ZERO, cells.NATURALS, *(c.Global(name, VALUE) for name in names)]
        used = reachable(functions, entry.name)
        return c.Program(entry.name, word, [cells.CELL_DATA], globals_, used)

    def value(self, e: f.Expr) -> c.Expr:
        return self.into(c.Expr, e)

    @top_down
    def function(self, function: lowered.Function) -> c.Function:
        self.reads = Counter(map(fingerprint, find(function, lowered.Local)))
        params = [c.Param(name, VALUE) for name in function.params]
        return c.Function(function.name, params, VALUE, [c.Return(self.value(function.body))])

    @top_down
    def zero(self, e: f.Zero) -> c.Expr:
        return c.GlobalVar(cells.ZERO.name)

    @top_down
    def natural(self, e: f.Natural) -> c.Expr:
        return c.Element(c.GlobalVar(cells.NATURALS.name), c.Int(U32, e.value))

    @top_down
    def string(self, e: f.String) -> c.Expr:
        return c.Call("%make-string", [c.String(U32, e.text)])

    @top_down
    def made_at_start(self, e: lowered.Global | lowered.CodeOf) -> c.Expr:
        return c.GlobalVar(e.name)

    @top_down
    def pair(self, e: f.Pair) -> c.Expr:
        if pairs_in(e) < FEWEST_ROWS:
            return c.Call("%make-pair", [self.value(e.left), self.value(e.right)])
        table = PairTable(self.fresh("cells"), [e], self.word)
        whole = table.add(e)
        return c.Seq(table.statements(self.value), whole)

    @top_down
    def half(self, e: f.Left | f.Right) -> c.Expr:
        return member(self.value(e.operand), e.form.tag)

    @top_down
    def conditional(self, e: f.If) -> c.Expr:
        kind = member(self.value(e.test), "kind")
        test = primitive(c.Operator.NE, kind, c.Int(U32, Kind.ZERO.value))
        return c.Cond(VALUE, test, self.value(e.then), self.value(e.otherwise))

    @top_down
    def supported(self, e: f.WithEnv | f.Abort | f.Trace) -> c.Expr:
        return c.Call(f"%{e.form.tag}", [self.value(e.operand)])

    @top_down
    def run_code(self, e: lowered.Run) -> c.Expr:
        return c.Call(runtime.RUN, [self.value(e.code), self.value(e.environment)])

    @top_down
    def call(self, e: lowered.Call) -> c.Expr:
        return c.Call(e.function, self.all_into(c.Expr, e.arguments))

    @top_down
    def local(self, e: lowered.Local) -> c.Expr:
        return c.Var(e.name)

    @top_down
    def bind(self, e: lowered.Bind) -> c.Expr:
        return c.Seq(self.define_all(e.bindings), self.value(e.body))

    def define_all(self, values: Sequence[Named]) -> list[c.Stmt]:
        statements = []
        for run in runs_of_pairs(values):
            if len(run) < FEWEST_ROWS:
                statements += [_define(each, self.value(value_of(each))) for each in run]
            else:
                statements += self.define_by_table(run)
        return statements

    def define_by_table(self, run: Sequence[Named]) -> list[c.Stmt]:
        """Only the pairs that some code reads get a name."""
        table = PairTable(self.fresh("cells"), [value_of(each) for each in run], self.word)
        built = {each: table.add(value_of(each), read_of(each)) for each in run}
        needed = [
            _define(each, cell)
            for each, cell in built.items()
            if self.reads[read_of(each)] > table.reads_saved[read_of(each)]
        ]
        return [*table.statements(self.value), *needed]


@located
def _define(named: Named, value: c.Expr) -> c.Stmt:
    if isinstance(named, lowered.Binding):
        return c.Let(named.name, VALUE, value)
    return c.Assign(c.GlobalVar(named.name), value)


def _largest_natural(program: f.Program) -> int:
    numbers = [natural.value for natural in find(program, f.Natural)]
    numbers += [ord(character) for string in find(program, f.String) for character in string.text]
    return max(numbers, default=0)
