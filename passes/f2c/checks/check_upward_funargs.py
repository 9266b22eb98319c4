"""Reject a function that is returned past a variable that it reads.

    fun(f: func(int)) { return fun() [f] { return f(); }; }    =>    error: 'f' would dangle

A return pops the parameters and variables of its function, the paper's φ2. A function's type lists
all that it reads, so it is enough that the result's type mentions none of them: fv(T) ∩ φ2 = ∅.
The result of a tail call is returned too, and the top level is a frame like any other.
"""

from languages.f2c import forms as f
from languages.f2c.frames import frames_of
from languages.f2c.spelling import spelt_type
from languages.f2c.stages.annotated import ANNOTATED
from languages.f2c.stages.downward import DOWNWARD
from languages.f2c.type_of import Types
from languages.f2c.types import Type
from languages.wording import written_name
from nanopass import Check, Note, Rejection


class CheckUpwardFunargs(Check, source=ANNOTATED, target=DOWNWARD):
    def check(self, program: f.Program) -> None:
        types = Types(program)
        for frame in frames_of(program):
            for ending in frame.find(f.Ending):
                if isinstance(ending, f.Return | f.TailCall):
                    result = types.of(ending.value)
                    if dangling := sorted(result.free & frame.variables.keys()):
                        raise upward_funarg(ending, result, [frame.variables[x] for x in dangling])


def upward_funarg(ending: f.Ending, result: Type, popped: list[f.Param | f.Declare]) -> Rejection:
    names = [written_name(variable.name) for variable in popped]
    quoted = " and ".join(f"'{name}'" for name in names)
    copies = "; " + ", ".join(names)
    message = (
        f"upward funarg: {quoted} would dangle, because this return pops the frame"
        f" but gives a function of type {spelt_type(result)}"
    )
    notes = [
        Note(f"'{written_name(each.name)}' is part of that frame", each.span) for each in popped
    ]
    mend = f"copy {quoted} into the function with '{copies}', as in 'fun(...{copies})'"
    return Rejection(message, ending.span, [*notes, Note(f"{mend}, and shorten its effect")])
