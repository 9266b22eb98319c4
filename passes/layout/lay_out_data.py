"""Give every value a size and a place: types become bytes, and members become offsets.

    (let y i64 (field (deref p) Point y))      (set y (load i64 p 8))
    (let c (ref i64) (new y :region r))   =>   (set c (load i64 r 0))
                                               (set t.1 (add i64 c (i64 8)))
                                               (if (gt-u i64 t.1 (load i64 r 8))
                                                 [(call c %allocate r (i64 8))]
                                                 [(store i64 r 0 t.1)])
                                               (store i64 c 0 y)

Control flow passes through unchanged. `representation.py` says what each type becomes; the modules
beside it deal with one kind of expression each.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.late_forms import CloseRegion, Closure, OpenRegion, ResetRegion, TailCall
from languages.core.scalar_calls import SCALAR_CALLS
from languages.core.type_of import Types
from languages.core.types import DataType
from languages.low import forms as low
from languages.low.low import LOW
from nanopass import NameSupply, Pass, located
from passes.layout import allocation, switches
from passes.layout.blanks import read_while_blank
from passes.layout.computations import Computations
from passes.layout.representation import Representation, function_name
from passes.layout.statics import Statics


class LayOutData(Pass, source=SCALAR_CALLS, target=LOW):
    def run(self, program: f.Program) -> low.Program:
        self.whole = program
        self.statics = Statics(program, Representation(program))
        functions = [self.function(function) for function in program.functions]
        word = self.statics.representation.word
        return low.Program(function_name(program.entry), word, self.statics.data, functions)

    @located
    def function(self, function: f.Function) -> low.Function:
        name = self.statics.owner = function_name(function.name)
        types = Types(self.whole, function)
        out = self.out = Computations(self.statics, types, NameSupply(taken=types.variables))
        self.blanks = read_while_blank(function)
        params: list[low.Variable] = []
        if function.is_closure:
            params.append(low.Variable(out.names.claim("self"), out.word))
            places = out.captured(low.Var(params[0].name), function)
            for capture, place in zip(function.captures, places, strict=True):
                out.copy(out.declare(capture.name, capture.type), place)
        for param in function.params:
            out.declare(param.name, param.type, params)
        body = [*out.body, *self.body(function.body)]
        result = out.representation.result(function.result)
        return low.Function(name, params, result, body, out.locals, out.slots)

    def body(self, statements: Sequence[f.Stmt]) -> Sequence[low.Stmt]:
        with self.out.nested() as body:
            for s in statements:
                self.statement(s)
        return body

    @located
    def statement(self, s: f.Stmt) -> None:
        out = self.out
        match s:
            case f.Let():
                out.compute(s.value, out.declare(s.name, s.type))
            case f.Assign():
                out.put(out.locate(s.place), s.value)
            case f.If():
                out.emit(low.If(out.scalar(s.test), self.body(s.then), self.body(s.otherwise)))
            case f.Declare():
                place = out.declare(s.name, s.type)
                if s.name in self.blanks:
                    out.put(place, f.Blank(s.type))
            case f.Do(f.Call() | f.Apply() | f.System() as call):
                out.call(call, None)
            case f.Do():
                out.compute(s.value, out.declare(out.names.fresh(), out.types.of(s.value)))
            case f.LetRec():
                for let in s.bindings:
                    out.declare(let.name, let.type)
                out.closures({b.name: b.value for b in s.bindings if isinstance(b.value, Closure)})
            case f.Switch():
                lowered = self.switch(s)
                out.body += lowered
            case OpenRegion():
                out.regions[s.name] = allocation.open_region(out, s.name)
            case CloseRegion() | ResetRegion():
                allocation.release(out, out.region(s.name))
            case _:
                out.emit(self.control(s))

    def control(self, s: f.Stmt) -> low.Stmt:
        match s:
            case f.Return():
                return low.Return(next(iter(self.out.scalars(s.value)), None))
            case TailCall():
                return low.TailCall(*self.out.target(s.call))
            case f.Block():
                return low.Block(s.label, self.body(s.body))
            case f.Loop():
                return low.Loop(s.label, self.body(s.body))
            case f.Break():
                return low.Break(s.label)
            case f.Continue():
                return low.Continue(s.label)
        assert isinstance(s, f.Abort)
        return low.Abort(s.reason)

    def switch(self, s: f.Switch) -> Sequence[low.Stmt]:
        out, type_ = self.out, self.out.types.of(s.subject)
        bodies = [self.body(case.body) for case in s.cases]
        if isinstance(type_, DataType):
            data = self.whole.data_named[type_.name]
            return switches.on_variant(out, out.locate(s.subject), data, s, bodies)
        keys = [[key.value for key in case.keys if isinstance(key, f.Int)] for case in s.cases]
        arms = list(zip(keys[:-1], bodies, strict=False))
        [machine] = out.representation.registers(type_)
        return switches.on_integer(machine, out.scalar(s.subject), arms, bodies[-1])
