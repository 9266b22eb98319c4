r"""Reject a program in which `main` depends on a name that reaches no parameter.

    loop = \n -> loop n        error: 'loop' is not defined here
    main = loop 0

An open name is no error in itself, since a user of its definition may supply it. So the check
works out what each definition needs from its users, and complains of what `main` still needs.
"""

from languages.sil.forms import Open, Program
from languages.sil.parameters import Mention, unbound_name
from languages.sil.stages.closed import CLOSED
from languages.sil.stages.surface import lambdas_in
from languages.sil.stages.without_lets import WITHOUT_LETS
from languages.wording import written_name
from nanopass import Check, Note, Rejection, did_you_mean


class CheckNames(Check, source=WITHOUT_LETS, target=CLOSED):
    def check(self, program: Program) -> None:
        mention = unbound_name(program)
        if mention is None:
            return
        if mention.name is program.main:
            raise Rejection("the program does not define 'main', where it would start")
        if mention.wall and not isinstance(mention.name, Open):
            raise _behind_a_wall(mention)
        raise _undefined(mention, program)


def _behind_a_wall(mention: Mention) -> Rejection:
    problem = (
        f"the parameter '{written_name(mention.name.name)}' cannot be reached from inside a '#'"
    )
    return Rejection(problem, mention.name.span, _notes_on_wall(mention))


def _undefined(mention: Mention, program: Program) -> Rejection:
    name, span = mention.name.name, mention.name.span
    for definition in program.definitions:
        if written_name(definition.name) == name:
            note = Note(
                f"this definition of '{name}' is visible only after its end, and only in its own"
                " 'let'; to recurse, pass a function to itself",
                definition.span,
            )
            return Rejection(f"'{name}' is not defined here", span, [note])
    hint = did_you_mean(name, [other for other in _names_in(program) if other != name])
    return Rejection(f"'{name}' is not defined{hint}", span, _notes_on_wall(mention))


def _notes_on_wall(mention: Mention) -> list[Note]:
    if mention.wall is None:
        return []
    notes = [Note("a '#' lambda sees no outer parameter; a '\\' lambda does", mention.wall.span)]
    if use := mention.use:
        notes.append(Note(f"it needs the name through '{written_name(use.name)}'", use.span))
    return notes


def _names_in(program: Program) -> list[str]:
    names = [definition.name for definition in program.definitions]
    names += [param for function in lambdas_in(program) for param in function.params]
    return list(dict.fromkeys(map(written_name, names)))
