"""Pass arguments after the 1,000th in static memory.

    (call r f a1 ... a1000 x)    =>    (store i64 (static %arguments) 0 x)
                                       (call r f a1 ... a1000)

Engines refuse functions with more parameters. The callee loads the rest into locals before it does
anything else, so one block of memory serves all calls, tail calls too.
"""

from languages.low import forms as f
from languages.low.linked import LINKED_LOW
from languages.wasm.few_parameters import FEW_PARAMETERS
from languages.wasm.limits import MAX_PARAMETERS as KEPT
from nanopass import NameSupply, Pass, Rejection, find, replace, rule


class SpillParameters(Pass, source=LINKED_LOW, target=FEW_PARAMETERS):
    def run(self, program: f.Program) -> f.Program:
        if program.word is not f.Type.I32:
            raise Rejection("this program was compiled for 64-bit words; WebAssembly's have 32")
        signed: list[f.Function | f.Indirect] = [*program.functions, *find(program, f.Indirect)]
        most = max(len(each.params) for each in signed)
        if most <= KEPT:
            return program
        self.functions = program.function_named
        self.block = NameSupply(taken=[data.name for data in program.data]).claim("%arguments")
        block = f.StaticData(self.block, 8 * (most - KEPT), [])
        return replace(self.descend(program), data=[*program.data, block])

    @rule
    def function(self, function: f.Function) -> f.Function:
        spilled = function.params[KEPT:]
        loads = [
            f.Set(each.name, f.Load(each.type.access, f.StaticAddress(self.block), 8 * n))
            for n, each in enumerate(spilled)
        ]
        return replace(
            function,
            params=function.params[:KEPT],
            locals=[*spilled, *function.locals],
            body=[*loads, *function.body],
        )

    @rule
    def call(self, s: f.Call | f.TailCall) -> list[f.Stmt]:
        callee = s.callee
        if isinstance(callee, f.Direct):
            types = [param.type for param in self.functions[callee.function].params[KEPT:]]
        elif isinstance(callee, f.Indirect):
            types, callee = list(callee.params[KEPT:]), replace(callee, params=callee.params[:KEPT])
        else:
            return [s]
        stores = [
            f.Store(type_.access, f.StaticAddress(self.block), 8 * n, argument)
            for n, (type_, argument) in enumerate(zip(types, s.arguments[KEPT:], strict=True))
        ]
        return [*stores, replace(s, callee=callee, arguments=s.arguments[:KEPT])]
