"""The rules about names: each is in scope, is declared once, and is used as its sort allows."""

from languages.f2c import forms as f
from languages.f2c.frames import Root, bindings_in, declared_here
from languages.f2c.rules.remembering import remembering
from languages.f2c.scopes import mentions_in, out_of_scope
from languages.wording import written_name
from nanopass import Note, Rejection, Violation, find, invariant


@remembering
@invariant
def in_scope(program: Root) -> None:
    """Every variable and region is used in its scope."""
    for name, user in out_of_scope(program):
        raise Violation(f"'{name}' is not in scope", user)


@remembering
@invariant
def declared_once(program: Root) -> None:
    """No two variables have the same name."""
    seen: set[str] = set()
    for binding in bindings_in(program):
        if binding.name in seen:
            raise Violation(f"'{binding.name}' is declared twice", binding)
        seen.add(binding.name)


@remembering
@invariant
def sorts_respected(program: f.Program) -> None:
    """No effect parameter is read, and no copy is named in an effect or as an effect argument."""
    bindings = {binding.name: binding for binding in bindings_in(program)}
    for read in find(program, f.Var):
        if isinstance(binding := bindings.get(read.name), f.EffectAbstraction):
            message = (
                f"'{written_name(read.name)}' is an effect parameter, so it has no value to read"
            )
            raise Rejection(message, read.span, [declared_here(binding)])
    for mention in mentions_in(program):
        if isinstance(binding := bindings.get(mention.name), f.Let | f.Fix):
            name = written_name(mention.name)
            message = f"'{name}' is a copy, not a stack variable, so it cannot be part of an effect"
            notes = [declared_here(binding), Note("leave it out: a copy can always be read")]
            raise Rejection(message, mention.span, notes)
