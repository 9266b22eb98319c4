"""Translate functions on SIL's values to Core functions on pointers to cells.

    (function f [env] (left env))    =>    (function f [(env (ref %cell))] (ref %cell)
                                             (return (field (deref env) %cell left)))

Each `defer` body has become a function by now, and each code value is a cell whose kind selects
that function. Nothing of the program is left as data for an interpreter.
"""

from languages.core import forms as c
from languages.core.build import primitive, reachable
from languages.core.core import CORE
from languages.core.types import I32, U32, word_type
from languages.sil import forms as f
from languages.sil.lowered import forms as lowered
from languages.sil.lowered.functions import FUNCTIONS, functions_of
from nanopass import Pass, find, located, top_down
from passes.sil.lowering import cells, runtime
from passes.sil.lowering.cells import VALUE, Kind, member


class LowerToCore(Pass, source=FUNCTIONS, target=CORE, consumes=[lowered.Constant]):
    @top_down
    def program(self, program: f.Program) -> c.Program:
        is_interactive, word = self.options.has("interactive"), word_type(self.options.word_size)
        code = list(dict.fromkeys(each.name for each in find(program, lowered.CodeOf)))
        constants = find(program, lowered.Constant)
        body = [
            *runtime.set_up(_largest_natural(program), code),
            *(self.initialise(constant) for constant in constants),
            *runtime.finish(self.value(program.main), is_interactive=is_interactive),
        ]
        entry = c.Function(self.names.claim("start"), [], I32, body)
        functions = [
            *self.all_into(c.Function, list(functions_of(program).values())),
            entry,
            runtime.run_function(code),
            *runtime.support_functions(word, is_interactive=is_interactive),
        ]
        names = [*code, *(constant.name for constant in constants)]
        globals_ = [cells.ZERO, cells.NATURALS, *(c.Global(name, VALUE) for name in names)]
        used = reachable(functions, entry.name)
        return c.Program(entry.name, word, [cells.CELL_DATA], globals_, used)

    @located
    def initialise(self, constant: lowered.Constant) -> c.Stmt:
        return c.Assign(c.GlobalVar(constant.name), self.value(constant.body))

    def value(self, e: f.Expr) -> c.Expr:
        return self.into(c.Expr, e)

    @top_down
    def function(self, function: lowered.Function) -> c.Function:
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
        return c.Call("%make-pair", [self.value(e.left), self.value(e.right)])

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
    def binding(self, binding: lowered.Binding) -> c.Stmt:
        return c.Let(binding.name, VALUE, self.value(binding.value))

    @top_down
    def bind(self, e: lowered.Bind) -> c.Expr:
        return c.Seq(self.all_into(c.Stmt, e.bindings), self.value(e.body))


def _largest_natural(program: f.Program) -> int:
    numbers = [natural.value for natural in find(program, f.Natural)]
    numbers += [ord(character) for string in find(program, f.String) for character in string.text]
    return max(numbers, default=0)
