"""Pass arrays and large data through globals, so that calls carry only what fits in registers.

    (let r Point (call mirror p))    =>    (assign (global %argument.1) p)
                                           (do (call mirror))
                                           (let r Point (global %result.1))

The callee copies its arguments out before it does anything else. A pointer into the caller's frame
would do for a plain call, but a tail call pops that frame; a global serves both.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.guarded import GUARDED
from languages.core.late_forms import TailCall
from languages.core.layout import layout_of
from languages.core.scalar_calls import SCALAR_CALLS, closure_types
from languages.core.type_of import Types
from languages.core.types import UNIT, FunctionType, Type
from nanopass import NameSupply, Pass, replace, top_down

RESULT = -1  # in place of a parameter's position


class PassAggregates(Pass, source=GUARDED, target=SCALAR_CALLS):
    def run(self, program: f.Program) -> f.Program:
        self.is_large = layout_of(program).needs_memory
        passed = [type_ for each in closure_types(program) for type_ in (each.result, *each.params)]
        for function in program.functions:
            passed += [function.result, *(param.type for param in function.params)]
        if not any(map(self.is_large, passed)):
            return program
        self.whole = program
        self.global_names = NameSupply(taken=program.global_named)
        self.added: dict[tuple[Type, int], f.Global] = {}
        self.signatures: dict[Type, Type] = {}  # or a deep type would be walked at each use
        program = self.descend(program)
        return replace(program, globals=[*program.globals, *self.added.values()])

    def global_for(self, type_: Type, position: int) -> f.GlobalVar:
        """All functions of one type must agree, since a closure may be any of them."""
        key = self.rewrite(type_), position
        if key not in self.added:
            name = self.global_names.fresh("%result" if position == RESULT else "%argument")
            self.added[key] = f.Global(name, key[0])
        return f.GlobalVar(self.added[key].name)

    @top_down
    def signature(self, type_: FunctionType) -> Type:
        if type_ not in self.signatures:
            params = [param for param in type_.params if not self.is_large(param)]
            result = UNIT if self.is_large(type_.result) else type_.result
            self.signatures[type_] = self.descend(FunctionType(params, result))
        return self.signatures[type_]

    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.types = Types(self.whole, function)
        self.result = function.result
        function = self.descend(function)
        received = [
            f.Let(param.name, param.type, self.global_for(param.type, position))
            for position, param in enumerate(function.params)
            if self.is_large(param.type)
        ]
        return replace(
            function,
            params=[param for param in function.params if not self.is_large(param.type)],
            result=UNIT if self.is_large(function.result) else function.result,
            body=[*received, *function.body],
        )

    @top_down
    def return_(self, s: f.Return) -> list[f.Stmt]:
        if not self.is_large(self.result):
            return [self.descend(s)]
        place = self.global_for(self.result, RESULT)
        return [f.Assign(place, self.rewrite(s.value)), f.Return(f.Unit())]

    @top_down
    def tail_call(self, s: TailCall) -> list[f.Stmt]:
        sent, call = self.send(s.call)
        return [*sent, replace(s, call=call)]

    @top_down
    def computation(self, s: f.Let | f.Do) -> list[f.Stmt]:
        if not isinstance(s.value, f.Call | f.Apply):
            return [self.descend(s)]
        sent, call = self.send(s.value)
        if isinstance(s, f.Let) and self.is_large(s.type):
            received = f.Let(s.name, self.rewrite(s.type), self.global_for(s.type, RESULT))
            return [*sent, f.Do(call), received]
        return [*sent, replace(self.descend(s), value=call)]

    def send(self, call: f.Call | f.Apply) -> tuple[Sequence[f.Stmt], f.Call | f.Apply]:
        """The statements that hand over the large arguments, and the call without those."""
        sent, kept = [], []
        for position, argument in enumerate(call.arguments):
            if self.is_large(type_ := self.types.of(argument)):
                sent.append(f.Assign(self.global_for(type_, position), self.rewrite(argument)))
            else:
                kept.append(argument)
        return sent, self.descend(replace(call, arguments=kept))
