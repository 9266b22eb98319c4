"""What a compiled SIL program needs around its own functions: set-up, running code, and output."""

from collections.abc import Sequence
from pathlib import Path

from languages.core import forms as c
from languages.core.build import STDOUT, read_support
from languages.core.types import I32, U32, IntType
from passes.sil.lowering.cells import VALUE, Kind, member

RUN = "%run"


def support_functions(word: IntType, *, is_interactive: bool) -> list[c.Function]:
    files = ["runtime.core", "dialogue.core"] if is_interactive else ["runtime.core"]
    folder = Path(__file__).parent
    return [each for name in files for each in read_support(folder / name, word).functions]


def set_up(largest_natural: int, code: Sequence[str]) -> list[c.Stmt]:
    """Make zero, the naturals, and a cell for each piece of code, in a global of the same name."""
    return [
        c.Do(c.Call("%make-naturals", [c.Int(U32, largest_natural)])),
        *(
            c.Assign(c.GlobalVar(name), c.Call("%make-code", [c.Int(U32, kind)]))
            for kind, name in enumerate(code, Kind.FIRST_CODE.value)
        ),
    ]


def finish(value: c.Expr, *, is_interactive: bool) -> list[c.Stmt]:
    if is_interactive:
        return [c.Do(c.Call("%converse", [value])), c.Return(c.Int(I32, 0))]
    return [c.Do(c.Call("%print-line", [c.Int(I32, STDOUT), value])), c.Return(c.Int(I32, 0))]


def run_function(code: Sequence[str]) -> c.Function:
    """`%run(value, env)`: one jump on the value's kind, to the function that the code became."""
    value, env = c.Var("value"), c.Var("env")
    cases = [
        c.Case([c.Int(U32, kind)], [c.Return(c.Call(name, [env]))])
        for kind, name in enumerate(code, Kind.FIRST_CODE.value)
    ]
    pair = c.Case([c.Int(U32, Kind.PAIR.value)], [c.Return(c.Call("%run-pair", [value, env]))])
    data = c.Case([c.Int(U32, kind.value) for kind in (Kind.ZERO, Kind.LITERAL)], [c.Return(value)])
    params = [c.Param(value.name, VALUE), c.Param(env.name, VALUE)]
    return c.Function(RUN, params, VALUE, [c.Switch(member(value, "kind"), [*cases, pair, data])])
