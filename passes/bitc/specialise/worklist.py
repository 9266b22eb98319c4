"""The copies of top-level definitions that a program needs, each made on first request."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import Define, Program, last_word
from languages.bitc.display import show_name
from languages.bitc.late_forms import Builtin, Global
from languages.bitc.resolved.directory import directory_of
from languages.bitc.types import UNIT, Type, erased, substitute
from nanopass import NameSupply, Note, Rejection, Span, find
from nanopass.source import here
from passes.bitc.choices import Choice
from passes.bitc.limits import MAX_COPIES, MAX_GROWTH, check_size
from passes.bitc.requirements import Requirements
from passes.bitc.specialise.naming import name_for
from passes.bitc.specialise.substitution import Substitution


class Copy(NamedTuple):
    name: str
    definition: Define
    types: dict[str, Type]
    growth: int  # how often the chain of copies that asked for this one moved to larger types
    origin: Span | None  # the last place in the user's files on that chain

    @property
    def size(self) -> int:
        return sum(each.size for each in self.types.values())


class Worklist:
    def __init__(self, program: Program, word_size: int) -> None:
        self.requirements = Requirements(directory_of(program), word_size)
        self.position = {each: n for n, each in enumerate(find(program, Define, skip=Define))}
        library = [unit for unit in program.units if unit.is_library]
        self.library = set(find(library, Define, skip=Define))
        self.names = NameSupply()
        self.meanings: dict[tuple[str, Sequence[Type]], Global | Builtin | None] = {}
        self.copies: dict[tuple[Define, Sequence[Type]], Copy] = {}
        self.pending: list[Copy] = []
        self.current: Copy | None = None
        self.depth = 0  # of names that stand for other names

    def next(self) -> Copy | None:
        self.current = self.pending.pop() if self.pending else None
        return self.current

    def meaning(self, name: str, at: Sequence[Type]) -> Global | Builtin:
        """The copy or the primitive that a use of a global comes to."""
        key = name, tuple(at)
        if found := self.meanings.get(key):
            return found
        choice = self.requirements.choose(name, at)
        self.requirements.require_all(choice.constraints, choice.types)
        is_cycle, self.meanings[key] = key in self.meanings, None
        value = choice.definition.value
        if choice.definition.term and isinstance(value, Global | Builtin) and not is_cycle:
            substitution = Substitution(choice.types)
            found = self.aliased(value, [substitution.apply(each) for each in value.at])
        else:
            found = Global(self.copy_for(choice).name)
        self.meanings[key] = found
        return found

    def aliased(self, value: Global | Builtin, types: Sequence[Type]) -> Global | Builtin:
        if isinstance(value, Builtin):
            return Builtin(value.primitive, [erased(each) for each in types])
        self.depth += 1
        if self.depth > MAX_GROWTH and types:
            raise self.endless(value.name)
        found = self.meaning(value.name, types)
        self.depth -= 1
        return found

    def copy_for(self, choice: Choice) -> Copy:
        definition = choice.definition
        types = {name: choice.types.get(name, UNIT) for name in definition.variables}
        key = definition, tuple(types.values())
        if key not in self.copies:
            is_library = definition in self.library
            name = name_for(*_title(choice, types), is_library, self.names)
            asker, size = self.current, sum(check_size(each).size for each in types.values())
            growth = asker.growth + (size > asker.size) if asker and types else 0
            is_one_too_many = types and len(self.copies) > MAX_COPIES + len(self.position)
            if growth > MAX_GROWTH or is_one_too_many:
                raise self.endless(definition.name)
            origin = asker.origin if asker and asker.definition in self.library else here.span
            self.copies[key] = Copy(name, definition, types, growth, origin)
            self.pending.append(self.copies[key])
        return self.copies[key]

    def endless(self, name: str) -> Rejection:
        why = Note(
            f"the limits are {MAX_COPIES:,} copies, and {MAX_GROWTH} steps to a larger type;"
            " a definition may not come to use itself at a larger type"
        )
        return Rejection(f"'{show_name(name)}' is needed at too many types", notes=[why])


def _title(choice: Choice, types: dict[str, Type]) -> tuple[str, Sequence[Type]]:
    """A method is named after the types that its instance is used on."""
    name = choice.definition.name
    if choice.instance is None:
        return name, list(types.values())
    head = choice.instance.head
    return f"{head.trait}.{last_word(name)}", [substitute(each, types) for each in head.types]
