"""The built-ins in Core. A string is a vector of bytes.

Each allocation is written out where the user asked for it, and not in `support.core`, so that a
memory report can name the line.
"""

from collections.abc import Sequence

from languages.core import forms as c
from languages.core import types as core
from languages.core.build import STDOUT, primitive, trap_if
from languages.ephapax.builtins import MAX_STRING_BYTES, STRING_TOO_LONG, Builtin
from nanopass import NameSupply

_SUPPORT_CALLS = {
    Builtin.PRINTLN: "%print-line",
    Builtin.PRINT_F64: "%print-float",
    Builtin.PRINT_BOOL: "%print-bool",
}


class CoreBuiltins:
    def __init__(self, word: core.IntType, names: NameSupply) -> None:
        self.word = word
        self.names = names

    def call(self, builtin: Builtin, arguments: Sequence[c.Expr], result: core.Type) -> c.Expr:
        """A built-in that allocates nothing."""
        stdout, first = c.Int(core.I32, STDOUT), arguments[0]
        match builtin:
            case Builtin.LENGTH:
                return c.Convert(core.I32, c.Length(first))
            case Builtin.EQUAL:
                return c.Call("%string-equal", arguments)
            case Builtin.PRINT:
                return c.System(c.Service.WRITE_BYTES, [stdout, first])
            case Builtin.PRINT_I32:
                return self.call(Builtin.PRINT_I64, [c.Convert(core.I64, first)], result)
            case Builtin.PRINT_I64:
                return c.System(c.Service.WRITE_INT, [stdout, first])
            case Builtin.PRINT_F32:
                return self.call(Builtin.PRINT_F64, [c.Convert(core.F64, first)], result)
            case _ if builtin in _SUPPORT_CALLS:
                return c.Call(_SUPPORT_CALLS[builtin], arguments)
        return c.Convert(result, first)

    def new_string(self, text: str, region: str) -> c.Expr:
        body: list[c.Stmt] = []
        length = c.Int(self.word, len(text.encode()))
        string = self.allocate(body, length, region)
        body.append(_copy(string, self.zero, c.String(core.U8, text), self.zero, length))
        return c.Seq(body, string)

    def concat(self, arguments: Sequence[c.Expr], region: str) -> c.Expr:
        body: list[c.Stmt] = []
        left, right = [self.hold(body, "part", core.BYTES, each) for each in arguments]
        total = primitive(c.Operator.ADD, c.Length(left), c.Length(right))
        length = self.hold(body, "length", self.word, total)
        limit = c.Int(self.word, MAX_STRING_BYTES)
        body.append(trap_if(primitive(c.Operator.GT, length, limit), STRING_TOO_LONG))
        string = self.allocate(body, length, region)
        body.append(_copy(string, self.zero, left, self.zero, c.Length(left)))
        body.append(_copy(string, c.Length(left), right, self.zero, c.Length(right)))
        return c.Seq(body, string)

    def slice(self, arguments: Sequence[c.Expr], region: str) -> c.Expr:
        body: list[c.Stmt] = []
        whole = self.hold(body, "whole", core.BYTES, arguments[0])
        start, end = [self.hold(body, "bound", core.I32, each) for each in arguments[1:]]
        length = self.hold(body, "length", self.word, c.Call("%slice-length", [whole, start, end]))
        string = self.allocate(body, length, region)
        body.append(_copy(string, self.zero, whole, c.Convert(self.word, start), length))
        return c.Seq(body, string)

    @property
    def zero(self) -> c.Expr:
        return c.Int(self.word, 0)

    def allocate(self, body: list[c.Stmt], length: c.Expr, region: str) -> c.Expr:
        return self.hold(body, "string", core.BYTES, c.NewVector(core.U8, length, region))

    def hold(self, body: list[c.Stmt], hint: str, type_: core.Type, value: c.Expr) -> c.Expr:
        """Evaluate `value` once, at the end of `body`."""
        if isinstance(value, c.Atom):
            return value
        name = self.names.fresh(hint)
        body.append(c.Let(name, type_, value))
        return c.Var(name)


def _copy(to: c.Expr, at: c.Expr, source: c.Expr, start: c.Expr, count: c.Expr) -> c.Stmt:
    return c.Do(c.System(c.Service.COPY_BYTES, [to, at, source, start, count]))
