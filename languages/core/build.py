"""Short ways to build the Core that several front ends need."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from languages.core import forms as f
from languages.core.core import CORE
from languages.core.types import BOOL, I32, U8, Data, IntType, Member, Type, Variant
from nanopass import Language, Source, find, from_text

STDOUT = 1


def primitive(operator: f.Operator, *operands: f.Expr) -> f.Expr:
    return f.Primitive(operator, operands)


def both(left: f.Expr, right: f.Expr) -> f.Expr:
    return f.Cond(BOOL, left, right, f.Bool(False))


def mutable(name: str, type_: Type, value: f.Expr) -> list[f.Stmt]:
    """Declare and assign. `value` must not mention an outer variable of the same name."""
    return [f.Declare(name, type_), f.Assign(f.Var(name), value)]


def never(type_: Type, jump: f.Stmt) -> f.Expr:
    """A jump, throw or trap where an expression of any type is needed."""
    return f.Compute("never", type_, [jump])


def trap_if(test: f.Expr, reason: str) -> f.Stmt:
    return f.If(test, [f.Abort(reason)], [])


def write_text(text: str, stream: int = STDOUT) -> f.Stmt:
    return f.Do(f.System(f.Service.WRITE_BYTES, [f.Int(I32, stream), f.String(U8, text)]))


def struct(name: str, members: Sequence[Member]) -> Data:
    """Data of one variant, which has the data's own name."""
    return Data(name, [Variant(name, members)])


def tagged_union(name: str, variants: Mapping[str, Sequence[Member]], tag: IntType) -> Data:
    """A union whose variants start with a member `%tag` that counts from 0."""
    return Data(
        name,
        [
            Variant(variant, [Member("%tag", tag, fixed=number), *members])
            for number, (variant, members) in enumerate(variants.items())
        ],
    )


def read_support(path: Path, word: IntType, language: Language = CORE) -> f.Program:
    """Read support code written as Core text, in which `$word` stands for the word type."""
    text = path.read_text("utf-8").replace("$word", word.kind.value)
    program = from_text(Source(path.name, text), language, spans=False)
    assert isinstance(program, f.Program)
    return program


def reachable(functions: Sequence[f.Function], *roots: str) -> list[f.Function]:
    """The functions that the roots can come to call, in their given order."""
    named = {function.name: function for function in functions}
    found, pending = set(roots), list(roots)
    while pending:
        callees = {call.function for call in find(named[pending.pop()], f.Call)} - found
        found |= callees
        pending += callees
    return [function for function in functions if function.name in found]
