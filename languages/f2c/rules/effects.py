"""The rules about what a function may read: its φ1, which is its effect and its own variables."""

from languages.f2c import forms as f
from languages.f2c.frames import Frame, bindings_in, declared_here, frames_of
from languages.f2c.rules.remembering import remembering
from languages.f2c.spelling import spelt_callee, spelt_effect
from languages.f2c.type_of import Types
from languages.f2c.types import names_in
from languages.wording import written_name
from nanopass import Note, Rejection, invariant


@remembering
@invariant
def effects_declared(program: f.Program) -> None:
    """A function's effect lists each outer stack variable that it, or one that it calls, reads."""
    types = Types(program)
    bindings = {binding.name: binding for binding in bindings_in(program)}
    for frame in frames_of(program):
        readable = names_in(frame.effect).union(frame.variables)
        for read in frame.find(f.Var):
            binding, name = bindings[read.name], written_name(read.name)
            if isinstance(binding, f.Param | f.Declare) and read.name not in readable:
                copy_it = (
                    f"if the function is returned, '{name}' would dangle: copy it with '; {name}'"
                    f" instead, as in 'fun(...; {name})'"
                )
                raise Rejection(
                    f"this function reads '{name}', but its effect does not list it",
                    read.span,
                    [declared_here(binding), _list_it(frame, read.name), Note(copy_it)],
                )
        for call in frame.find(f.Call):
            for needed in types.of_callee(call).effect:
                if needed.name not in readable:
                    raise Rejection(
                        f"{spelt_callee(call)} may read '{written_name(needed.name)}',"
                        " but the effect of the function that calls it does not list that",
                        call.span,
                        [declared_here(bindings[needed.name]), _list_it(frame, needed.name)],
                    )


def _list_it(frame: Frame, name: str) -> Note:
    effect = spelt_effect([*(each.name for each in frame.effect), name])
    return Note(f"give this function the effect '{effect}'", frame.owner.span)
