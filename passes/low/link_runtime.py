"""Add the parts of the runtime that the program uses, and turn traps into calls to it.

    (trap "division by zero")    =>    (call _ %trap-division-by-zero) unreachable

Each reason gets one small function, so that a check costs little code where it stands. The entry
becomes one that flushes the output at the end. Linking this late keeps the runtime out of the way
of every earlier pass, and gives both back ends the same one.
"""

from languages.low import forms as f
from languages.low.linked import LINKED_LOW
from languages.low.low import LOW
from languages.low.runtime_interface import FLUSH, STACK_OVERFLOW
from nanopass import NameSupply, Pass, find, rule, top_down
from passes.low.runtime.parts import runtime_for

_START = "%runtime.start"
_TRAP = "%runtime.trap"


class LinkRuntime(Pass, source=LOW, target=LINKED_LOW):
    @top_down
    def program(self, program: f.Program) -> f.Program:
        self.word = program.word
        self.taken = NameSupply(taken=[*program.function_named, *(d.name for d in program.data)])
        self.trap_functions: dict[str, f.Function] = {}
        self.reports: list[f.StaticData] = []
        functions = self.rewrite_all(program.functions)
        runtime = runtime_for([FLUSH, STACK_OVERFLOW, *_names_used(program)], program.word)
        support = [*self.trap_functions.values(), _start(program.entry), *runtime.functions]
        data = [*program.data, *self.reports, *runtime.data]
        return f.Program(_START, program.word, data, [*functions, *support])

    @rule
    def abort(self, s: f.Abort) -> list[f.Stmt]:
        if s.reason not in self.trap_functions:
            self.trap_functions[s.reason] = self.trap_function(s.reason)
        return [f.Call(None, f.Direct(self.trap_functions[s.reason].name), []), f.Unreachable()]

    def trap_function(self, reason: str) -> f.Function:
        name = self.taken.claim("-".join(["%trap", *reason.split()]))
        report = f"trap: {reason}\n".encode(errors="replace")
        self.reports.append(f.StaticData(name, len(report), [f.Bytes(report)]))
        arguments = [f.StaticAddress(name), f.Int(self.word, len(report))]
        body = [f.Call(None, f.Direct(_TRAP), arguments), f.Unreachable()]
        return f.Function(name, [], None, body)


def _names_used(program: f.Program) -> list[str]:
    names = []
    for use in find(program, f.Direct, f.CodeAddress, f.StaticAddress):
        assert isinstance(use, f.Direct | f.CodeAddress | f.StaticAddress)
        names.append(use.name if isinstance(use, f.StaticAddress) else use.function)
    return names


def _start(entry: str) -> f.Function:
    body = [
        f.Call("status", f.Direct(entry), []),
        f.Call(None, f.Direct(FLUSH), []),
        f.Return(f.Var("status")),
    ]
    return f.Function(_START, [], f.Type.I32, body, [f.Variable("status", f.Type.I32)])
