"""A block around every loop, and a chain of `if`s for a switch."""

from languages.low import forms as low
from languages.low.runtime_interface import service_signature
from languages.low.type_of import type_of, variable_types
from languages.wasm import forms as w
from languages.wasm.few_parameters import FEW_PARAMETERS
from languages.wasm.opcodes import BINARY, IS_ZERO, UNARY
from languages.wasm.selected import SELECTED
from nanopass import Pass


class SelectInstructions(Pass, source=FEW_PARAMETERS, target=SELECTED):
    def run(self, program):
        self.results = {each.name: each.result for each in program.functions}
        return w.Module(program.entry, program.data, [self.function(f) for f in program.functions])

    def function(self, f):
        self.variables, self.ends = variable_types(f), {}
        body = self.body([*f.body, low.Unreachable()])
        return w.Function(f.name, f.params, f.result, body, f.locals, f.slots)

    def body(self, statements):
        code = []
        for s in statements:
            if not (code and isinstance(code[-1], w.Jump)):
                code += self.statement(s)
        return code

    def statement(self, s):
        match s:
            case low.Set():
                return [w.LocalSet(s.name, self.values(s.value))]
            case low.Store():
                return [w.Store(s.access, s.offset, self.values(s.address, s.value))]
            case low.Copy():
                return [w.MemoryCopy(self.values(s.destination, s.source, s.size))]
            case low.If(test, [low.Break() | low.Continue() as jump], []):
                return [w.BrIf(self.label_of(jump), self.values(test))]
            case low.If():
                return [w.If(self.values(s.test), self.body(s.then), self.body(s.otherwise))]
            case low.Block():
                self.ends[s.label] = s.label
                return [w.Block(s.label, self.body(s.body))]
            case low.Loop():
                end = self.ends[s.label] = self.fresh("end")
                body = self.body([*s.body, low.Continue(s.label)])
                return [w.Block(end, [w.Loop(s.label, body)])]
            case low.Break() | low.Continue():
                return [w.Br(self.label_of(s))]
            case low.Switch():
                return self.body(as_ifs(s))
            case low.Return():
                return [w.Return(self.values(s.value) if s.value else [])]
            case low.TailCall(low.Direct(name), arguments):
                return [w.ReturnCall(name, self.values(*arguments))]
            case low.TailCall(low.Indirect(code, params, result), arguments):
                return [w.ReturnCallIndirect(params, result, self.values(*arguments, code))]
            case low.Call():
                call, result = self.call(s.callee, s.arguments)
                if s.destination:
                    return [w.LocalSet(s.destination, [call])]
                return [w.Drop(result, [call]) if result else call]
        return [w.Unreachable()]

    def label_of(self, jump):
        return self.ends[jump.label] if isinstance(jump, low.Break) else jump.label

    def call(self, callee, arguments):
        match callee:
            case low.Direct(name):
                return w.Call(name, self.values(*arguments)), self.results[name]
            case low.Indirect(code, params, result):
                return w.CallIndirect(params, result, self.values(*arguments, code)), result
        result = service_signature(callee.service, low.Type.I32).result
        return w.CallHost(callee.service, self.values(*arguments)), result

    def values(self, *expressions):
        return [self.value(e) for e in expressions]

    def value(self, e):
        match e:
            case low.Int():
                return w.Const(e.type, e.value)
            case low.Var():
                return w.LocalGet(e.name)
            case low.Binary(low.Operator.EQ, type_, left, low.Int(value=0)):
                return w.Numeric(IS_ZERO[type_], self.values(left))
            case low.Binary():
                return w.Numeric(BINARY[e.operator, e.type], self.values(e.left, e.right))
            case low.Unary():
                source = type_of(e.operand, self.variables, low.Type.I32)
                return w.Numeric(UNARY[e.change, source, e.type], self.values(e.operand))
            case low.Load():
                return w.Load(e.access, e.offset, self.values(e.address))
            case low.StaticAddress():
                return w.DataAddress(e.name)
            case low.SlotAddress():
                return w.SlotAddress(e.name)
        return w.FunctionAddress(e.function)


def as_ifs(s):
    rest = s.cases[-1].body
    for case in s.cases[:-1]:
        for key in case.keys:
            test = low.Binary(low.Operator.EQ, s.type, s.subject, low.Int(s.type, key))
            rest = [low.If(test, case.body, rest)]
    return rest
