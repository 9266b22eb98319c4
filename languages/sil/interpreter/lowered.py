"""Rules for the forms between the internal language and Core."""

from languages.sil import forms as f
from languages.sil.interpreter.internal import Frame, InternalInterpreter
from languages.sil.interpreter.values import Code, Value
from languages.sil.lowered.forms import ENV, Bind, Call, CodeOf, Constant, Global, Local, Quote, Run
from languages.sil.lowered.functions import functions_of
from nanopass import Machine
from nanopass.evaluation import Rule


class LoweredInterpreter(InternalInterpreter):
    def __init__(self, program: f.Program, machine: Machine) -> None:
        super().__init__(program, machine)
        self.rules |= {
            f.String: self.string,
            Quote: self.quote,
            Global: self.global_,
            CodeOf: self.code,
            Local: self.local,
            Bind: self.bind,
            Call: self.call,
            Run: self.run_,
        }
        self.functions = functions_of(program)
        self.constants: dict[str, Value] = {}
        for constant in program.definitions:
            if isinstance(constant, Constant):
                self.constants[constant.name] = self.finish(self.evaluate(constant.body, {}))

    def string(self, e: f.String, frame: Frame) -> Value:
        return self.naturals.text(e.text)

    def quote(self, e: Quote, frame: Frame) -> Value:
        return Code(e.body)

    def global_(self, e: Global, frame: Frame) -> Value:
        return self.constants[e.name]

    def code(self, e: CodeOf, frame: Frame) -> Value:
        function = self.functions.get(e.name)
        return Code(self.bodies[e.name], function.params[0] if function else ENV)

    def local(self, e: Local, frame: Frame) -> Value:
        return frame[e.name]

    def bind(self, e: Bind, frame: Frame) -> Rule[Value]:
        for binding in e.bindings:
            frame[binding.name] = yield self.evaluate(binding.value, frame)
        return self.evaluate(e.body, frame)

    def call(self, e: Call, frame: Frame) -> Rule[Value]:
        function, arguments = self.functions[e.function], {}
        for param, argument in zip(function.params, e.arguments, strict=True):
            arguments[param] = yield self.evaluate(argument, frame)
        self.machine.step()
        return self.evaluate(function.body, arguments)

    def run_(self, e: Run, frame: Frame) -> Rule[Value]:
        code = yield self.evaluate(e.code, frame)
        environment = yield self.evaluate(e.environment, frame)
        return self.run(code, environment)

    def as_value(self, e: f.Expr) -> Value:
        return self.string(e, {}) if isinstance(e, f.String) else super().as_value(e)
