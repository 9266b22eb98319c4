"""Describe a language for people: its grammar, and how it differs from its parent."""

import textwrap
from enum import Enum

from nanopass.fields import FieldSpec
from nanopass.language import Language
from nanopass.nodes import Node
from nanopass.text.notation import heads_of, layout_of, word_for


def grammar_of(language: Language) -> str:
    """One production for each sort, in the notation of the text form."""
    by_sort: dict[str, list[str]] = {}
    for cls in language.forms:
        by_sort.setdefault(sort_name(cls), []).append(production(cls, language))
    lines = []
    for sort, productions in by_sort.items():
        lines.append(f"{sort} ::= {productions[0]}")
        lines += [f"{' ' * len(sort)}   | {other}" for other in productions[1:]]
    return "\n".join([*lines, *_enum_productions(language)])


def production(cls: type[Node], language: Language) -> str:
    """How one form is written."""
    form, layout = cls.form, layout_of(cls.form)

    def describe(field: FieldSpec, brackets: bool = True) -> str:
        sorts = "|".join(sort.__name__ for sort in language.sorts_at(form, field))
        text = f"{field.name}:{sorts}" + ("?" if field.optional else "")
        return text if not field.many else f"[{text}...]" if brackets else f"{text}..."

    parts = [describe(field) for field in layout.positional]
    parts += [
        f"{{{word}}}" if field.default is False else f"{{:{describe(field)}}}"
        for word, field in layout.keywords.items()
    ]
    parts += [describe(layout.spliced, brackets=False)] if layout.spliced else []
    head = describe(layout.head) if layout.head else form.tag
    if form.bare and len(parts) == 1:
        return parts[0]
    return f"({' '.join(filter(None, [head, *parts]))})" if parts else head


def difference_of(language: Language) -> list[str]:
    """Lines that start with `+` (added), `-` (removed) or `~` (narrowed)."""
    return difference_between(language.parent, language) if language.parent else []


def difference_between(old: Language, new: Language) -> list[str]:
    def line(sign: str, cls: type[Node], language: Language) -> str:
        return f"{sign} {sort_name(cls)} ::= {production(cls, language)}"

    kept = [cls for cls in new.forms if cls in old.forms]
    return [
        *(line("-", cls, old) for cls in old.forms if cls not in new.forms),
        *(line("+", cls, new) for cls in new.forms if cls not in old.forms),
        *(line("~", cls, new) for cls in kept if production(cls, old) != production(cls, new)),
        *(f"- invariant {rule.name}" for rule in old.invariants if rule not in new.invariants),
        *(f"+ invariant {rule.name}" for rule in new.invariants if rule not in old.invariants),
    ]


def sort_name(cls: type[Node]) -> str:
    return cls.__name__ if cls.__bases__[0] is Node else cls.__bases__[0].__name__


def _enum_productions(language: Language) -> list[str]:
    """The words of each enum, and the sorts that are part of wider ones."""
    found: dict[str, list[str]] = {}
    for cls in language.forms:
        sorts = [base for base in cls.__mro__[1:] if issubclass(base, Node) and base is not Node]
        for inner, outer in zip(sorts, sorts[1:], strict=False):
            found.setdefault(outer.__name__, ["..."]).append(inner.__name__)
        for field in cls.form.fields:
            kind = field.types[0]
            if issubclass(kind, Enum):
                found[kind.__name__] = [word_for(member) for member in kind]
            elif field.name == cls.form.head and issubclass(kind, Node):
                found[kind.__name__] = list(heads_of(kind.form))
    return [
        textwrap.fill(
            f"{name} ::= {' | '.join(dict.fromkeys(words))}",
            width=100,
            subsequent_indent=" " * (len(name) + 5),
            break_on_hyphens=False,
        )
        for name, words in found.items()
    ]
