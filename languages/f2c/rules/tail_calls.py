"""The rule that lets a tail call pop its frame first: φ3 ∩ φ2 = ∅."""

from languages.f2c import forms as f
from languages.f2c.frames import declared_here, frames_of
from languages.f2c.rules.remembering import remembering
from languages.f2c.spelling import spelt_callee
from languages.f2c.type_of import Types
from languages.wording import written_name
from nanopass import Note, Rejection, invariant


@remembering
@invariant
def tail_calls_spare_the_frame(program: f.Program) -> None:
    """The callee of a tail call reads no variable of the frame that the call pops."""
    types = Types(program)
    for frame in frames_of(program):
        for tail in frame.find(f.TailCall):
            for needed in types.of_callee(tail.value).effect:
                if popped := frame.variables.get(needed.name):
                    name = written_name(popped.name)
                    mend = (
                        "keep the frame with 'var r = ...; return r;',"
                        f" or let the function that reads '{name}' copy it with '; {name}'"
                    )
                    raise Rejection(
                        f"this tail call pops '{name}' before it runs"
                        f" {spelt_callee(tail.value)}, which may read it",
                        tail.span,
                        [declared_here(popped), Note(mend)],
                    )
