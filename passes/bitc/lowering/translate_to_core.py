"""Translate what is left of BitC to Core.

    (def f (lambda [(param p :type Point)]        (function f [(p (ref Point))] i32
      (field p Point x)))                    =>     (return (field (deref p) Point x)))

A boxed type becomes a ref to its body, and a `ByRef` an address. The entry point initialises the
globals in order, and then calls `main`. The modules in `to_core/` translate the expressions.
"""

from collections.abc import Sequence

from languages.bitc.declarations import Define
from languages.bitc.expressions import Lambda
from languages.bitc.late_forms import Image, is_function
from languages.bitc.monomorphic.declared_mutables import DECLARED_MUTABLES
from languages.bitc.monomorphic.instantiated import main_of
from languages.bitc.monomorphic.representation import Representation
from languages.bitc.primitives import PROGRAM_NAME
from languages.bitc.types import EXCEPTION, STRING
from languages.core import forms as f
from languages.core import types as core
from languages.core.core import CORE
from nanopass import NameSupply, Pass, located
from passes.bitc.lowering.to_core.control import Control


class TranslateToCore(Pass, source=DECLARED_MUTABLES, target=CORE):
    def run(self, image: Image) -> f.Program:
        self.representation = representation = Representation(image, self.options.word_size)
        variables = [each for each in image.definitions if not is_function(each)]
        functions = [self.function(each) for each in image.definitions if is_function(each)]
        start = self.start(image.definition_named[main_of(image)], variables, image)
        return f.Program(
            start.name,
            representation.word,
            list(representation.data.values()),
            [f.Global(each.name, representation.of(each.type)) for each in variables],
            [*functions, start],
            representation.of(EXCEPTION),
        )

    @located
    def function(self, definition: Define) -> f.Function:
        assert isinstance(definition.value, Lambda)
        control = Control(definition, self.representation)
        return f.Function(definition.name, *control.function(definition.value))

    @located
    def initialise(self, variable: Define) -> f.Stmt:
        value = Control(variable, self.representation).value(variable.value)
        return f.Assign(f.GlobalVar(variable.name), value)

    @located
    def start(self, main: Define, variables: Sequence[Define], image: Image) -> f.Function:
        name = NameSupply(taken=image.definition_named).claim("start")
        body = [*map(self.initialise, variables), *self.call_main(main)]
        return f.Function(name, [], core.I32, body)

    def call_main(self, main: Define) -> list[f.Stmt]:
        word = self.representation.word
        string, argv = self.representation.of(STRING), f.Var("argv")
        call: f.Expr = f.Call(main.name, [argv])
        if not is_function(main):
            call = f.Apply(f.GlobalVar(main.name), [argv])
        return [
            f.Let("argv", core.VectorType(string), f.NewVector(string, f.Int(word, 1))),
            f.Assign(f.Element(argv, f.Int(word, 0)), f.String(core.U32, PROGRAM_NAME)),
            f.Return(f.Primitive(f.Operator.AND, [call, f.Int(core.I32, 255)])),
        ]
