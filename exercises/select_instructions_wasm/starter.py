"""Choose WebAssembly instructions for Low's expressions and statements."""

from collections.abc import Sequence

from languages.low import forms as low
from languages.low.runtime_interface import service_signature
from languages.low.type_of import type_of, variable_types
from languages.wasm import forms as w
from languages.wasm.few_parameters import FEW_PARAMETERS
from languages.wasm.opcodes import BINARY, IS_ZERO, UNARY
from languages.wasm.selected import SELECTED
from nanopass import Pass


class SelectInstructions(Pass, source=FEW_PARAMETERS, target=SELECTED):
    def run(self, program: low.Program) -> w.Module:
        self.results = {each.name: each.result for each in program.functions}
        return w.Module(program.entry, program.data, [self.function(f) for f in program.functions])

    def function(self, f: low.Function) -> w.Function:
        self.variables = variable_types(f)
        return w.Function(f.name, f.params, f.result, self.body(f.body), f.locals, f.slots)

    def body(self, statements: Sequence[low.Stmt]) -> list[w.Instruction]:
        return [instruction for s in statements for instruction in self.statement(s)]

    def statement(self, s: low.Stmt) -> list[w.Instruction]:
        raise NotImplementedError(f"translate the statement {type(s).__name__}")

    def value(self, e: low.Expr) -> w.Instruction:
        raise NotImplementedError(f"translate the expression {type(e).__name__}")

    def result_of(self, callee: low.Callee) -> low.Type | None:
        if isinstance(callee, low.Direct):
            return self.results[callee.function]
        if isinstance(callee, low.Host):
            return service_signature(callee.service, low.Type.I32).result
        assert isinstance(callee, low.Indirect)
        return callee.result
