"""Choose WebAssembly instructions for Low's expressions and statements.

    (loop next                                (block next-end
      (if (eq i32 n (i32 0))            =>      (loop next
        [(break next)] [])                        (br_if next-end (i32.eqz (local.get n)))
      (call _ f n))                               (call f (local.get n))
                                                  (br next)))

Low's control flow is structured already, so no graph has to be turned back into blocks. The result
is folded, like Low's trees; what WebAssembly lacks stays as stand-ins for the passes that follow.
"""

from collections.abc import Sequence

from languages.low import forms as f
from languages.low.conditions import opposite
from languages.low.runtime_interface import service_signature
from languages.low.type_of import variable_types
from languages.wasm import forms as w
from languages.wasm.few_parameters import FEW_PARAMETERS
from languages.wasm.selected import SELECTED
from nanopass import NameSupply, Pass, find, located
from passes.wasm.expressions import ExpressionSelector


class SelectInstructions(Pass, source=FEW_PARAMETERS, target=SELECTED):
    def run(self, program: f.Program) -> w.Module:
        self.functions = program.function_named
        functions = [self.function(function) for function in program.functions]
        return w.Module(program.entry, program.data, functions)

    @located
    def function(self, function: f.Function) -> w.Function:
        self.select = ExpressionSelector(variable_types(function))
        labelled: list[f.Block | f.Loop] = [*find(function, f.Block), *find(function, f.Loop)]
        self.labels = NameSupply(taken=[each.label for each in labelled])
        self.exits: dict[str, str] = {}  # for each label of Low, where a `break` goes
        self.used_exits: set[str] = set()
        body = self.body(function.body)
        if not isinstance(body[-1], w.Jump):  # validation does not see that no arm falls through
            body.append(w.Unreachable())
        return w.Function(
            function.name, function.params, function.result, body, function.locals, function.slots
        )

    def body(self, statements: Sequence[f.Stmt]) -> list[w.Instruction]:
        code: list[w.Instruction] = []
        for statement in statements:
            code += self.statement(statement)
            if code and isinstance(code[-1], w.Jump):
                break
        return code

    @located
    def statement(self, s: f.Stmt) -> list[w.Instruction]:
        select = self.select
        match s:
            case f.Set():
                return [w.LocalSet(s.name, [select.value(s.value)])]
            case f.If():
                return self.conditional(s)
            case f.Store():
                return [w.Store(s.access, s.offset, select.values([s.address, s.value]))]
            case f.Call():
                return [self.call(s)]
            case f.Return():
                return [w.Return(select.values([s.value] if s.value else []))]
            case f.Break() | f.Continue():
                return [w.Br(self.target_of(s))]
            case f.Block():
                self.exits[s.label] = s.label
                return [w.Block(s.label, self.body(s.body))]
            case f.Loop():
                return [self.loop(s)]
            case f.Switch():
                return [self.switch(s)]
            case f.Copy():
                return [w.MemoryCopy(select.values([s.destination, s.source, s.size]))]
            case f.TailCall(f.Direct(function), arguments):
                return [w.ReturnCall(function, select.values(arguments))]
            case f.TailCall(f.Indirect(code, params, result), arguments):
                return [w.ReturnCallIndirect(params, result, select.values([*arguments, code]))]
        return [w.Unreachable()]

    def call(self, s: f.Call) -> w.Instruction:
        arguments = self.select.values(s.arguments)
        call: w.Instruction
        match s.callee:
            case f.Direct(function):
                call, result = w.Call(function, arguments), self.functions[function].result
            case f.Indirect(code, params, result):
                call = w.CallIndirect(params, result, [*arguments, self.select.value(code)])
            case f.Host(service):
                call = w.CallHost(service, arguments)
                result = service_signature(service, f.Type.I32).result
        if s.destination is not None:
            return w.LocalSet(s.destination, [call])
        return w.Drop(result, [call]) if result else call

    def conditional(self, s: f.If) -> list[w.Instruction]:
        test, then, otherwise = s.test, s.then, s.otherwise
        if not then or (_only_jumps(otherwise) and not _only_jumps(then)):
            test, then, otherwise = opposite(test), otherwise, then
        if then and isinstance(then[0], f.Break | f.Continue):
            branch = w.BrIf(self.target_of(then[0]), [self.select.test(test)])
            return [branch, *self.body(otherwise)]
        return [w.If([self.select.test(test)], self.body(then), self.body(otherwise))]

    def target_of(self, jump: f.Break | f.Continue) -> str:
        if isinstance(jump, f.Continue):
            return jump.label
        self.used_exits.add(self.exits[jump.label])
        return self.exits[jump.label]

    def loop(self, s: f.Loop) -> w.Instruction:
        """WebAssembly's loop only marks a place to go back to; leaving it takes a block."""
        end = self.exits[s.label] = self.labels.claim(f"{s.label}-end")
        loop = w.Loop(s.label, _ending_at(s.label, self.body(s.body)))
        return w.Block(end, [loop]) if end in self.used_exits else loop

    def switch(self, s: f.Switch) -> w.Instruction:
        """Nest a block for each case round the branch. A case's code follows its block."""
        labels, end = [self.labels.fresh("case") for _ in s.cases], self.labels.fresh("switch-end")
        keys = [key for case in s.cases[:-1] for key in case.keys]
        targets = [labels[n] for n, case in enumerate(s.cases[:-1]) for _ in case.keys]
        code: list[w.Instruction] = [
            w.BrSwitch(s.type, keys, targets, labels[-1], [self.select.value(s.subject)])
        ]
        for label, case in zip(labels, s.cases, strict=True):
            code = [w.Block(label, _ending_at(end, code)), *self.body(case.body)]
        return w.Block(end, code)


def _only_jumps(body: Sequence[f.Stmt]) -> bool:
    return bool(body) and isinstance(body[0], f.Break | f.Continue)


def _ending_at(label: str, code: list[w.Instruction]) -> list[w.Instruction]:
    return code if code and isinstance(code[-1], w.Jump) else [*code, w.Br(label)]
