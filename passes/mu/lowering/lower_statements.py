"""Translate each Mu statement to Low, where registers are variables and blocks stay blocks.

    (add (register x EAX int) (stack y int))    =>    (set EAX (add i32 EAX y))
    (branch (compare x 0) (loop b :when >))     =>    (if (gt i32 EAX (i32 0)) [(continue b)] [])

A callee never sees or changes its caller's registers, so each function can have its own.
"""

from languages.low import forms as low
from languages.low.low import LOW
from languages.mu import forms as mu
from languages.mu.declarations.initialised import pieces
from languages.mu.flow import falls_through
from languages.mu.lowered.fused import FUSED
from languages.mu.operands import InGlobal
from nanopass import Pass, at, find, located
from passes.mu.lowering import calls
from passes.mu.lowering.primitives import compared_values, lower_primitive
from passes.mu.lowering.storage import I32, Storage, i32
from passes.mu.lowering.support import support_for

_ENTRY = "program.start"  # no name in the source has a dot


class LowerStatements(Pass, source=FUSED, target=LOW):
    def run(self, program: mu.Program) -> low.Program:
        self.program = program
        self.word = low.word_type(self.options.word_size)
        self.strings: dict[bytes, str] = {}
        functions = [*(self.function(each) for each in program.functions), self.entry()]
        size = program.layout.size
        data = [low.StaticData(each.name, size(each.type), []) for each in program.globals]
        data += [low.StaticData(name, len(s), [low.Bytes(s)]) for s, name in self.strings.items()]
        if (most := max(len(each.outputs) for each in program.functions)) > 1:
            data.append(low.StaticData(calls.RESULTS, most * calls.RESULT_BYTES, []))
        more_data, more_functions = support_for(functions, self.word)
        return low.Program(_ENTRY, self.word, data + more_data, functions + more_functions)

    def entry(self) -> low.Function:
        """Fill in the globals, whose zeros then take no room in the file, and call `main`."""
        main, layout = self.program.function_named["main"], self.program.layout
        storage = Storage(main, layout, self.word, self.strings)
        body: list[low.Stmt] = []
        for each in self.program.globals:
            with at(each.span):
                start = storage.locate(InGlobal(each.name, each.type))
                for offset, data in pieces(each.initialiser, each.type, layout):
                    body.append(storage.copy(start.plus(offset), storage.string(data), len(data)))
        body.append(low.Call("status" if main.outputs else None, low.Direct("main"), []))
        body.append(low.Return(calls.low_byte(low.Var("status")) if main.outputs else i32(0)))
        return low.Function(_ENTRY, [], I32, body, [low.Variable("status", I32)])

    @located
    def function(self, function: mu.Function) -> low.Function:
        self.current = function
        self.storage = storage = Storage(function, self.program.layout, self.word, self.strings)
        jumps = find(function.body, mu.Jump)
        self.looped = {each.label for each in jumps if each.direction is mu.Direction.LOOP}
        body = [lowered for s in function.body for lowered in self.statement(s)]
        return low.Function(
            function.name,
            [low.Variable(*each) for each in storage.parameters.items()],
            calls.result_type(function),
            body,
            [low.Variable(*each) for each in storage.locals.items()],
            [low.Slot(*each) for each in storage.slots.items()],
        )

    @located
    def statement(self, s: mu.Stmt) -> list[low.Stmt]:
        match s:
            case mu.Block(str(label), statements):
                body = [lowered for each in statements for lowered in self.statement(each)]
                if label not in self.looped:
                    return [low.Block(label, body)]
                if falls_through(statements[-1]):
                    body.append(low.Break(label))  # or Low's loop would go round again
                return [low.Loop(label, body)]
            case mu.Branch(compare, jump):
                return [_jump(jump, *compared_values(compare, self.storage))]
            case mu.Compare():
                left, right = compared_values(s, self.storage)
                return [low.Set(self.flag("left"), left), low.Set(self.flag("right"), right)]
            case mu.Jump(when=None):
                return [_leave(s)]
            case mu.Jump():
                return [_jump(s, low.Var(self.flag("left")), low.Var(self.flag("right")))]
            case mu.Return():
                return calls.lower_return(self.current, self.storage)
            case mu.Call(_, name):
                return calls.lower_call(s, self.program.function_named[name], self.storage)
        lower = calls.lower_built_in if isinstance(s, mu.CALLS) else lower_primitive
        return lower(s, self.storage)

    def flag(self, side: str) -> str:
        """The flags are the two values as they were compared."""
        return self.storage.local(f"compared.{side}", I32)


def _jump(jump: mu.Jump, left: low.Expr, right: low.Expr) -> low.Stmt:
    assert jump.when
    return low.If(low.Binary(low.Operator[jump.when.name], I32, left, right), [_leave(jump)], [])


def _leave(jump: mu.Jump) -> low.Stmt:
    assert jump.label is not None
    return (low.Break if jump.direction is mu.Direction.BREAK else low.Continue)(jump.label)
