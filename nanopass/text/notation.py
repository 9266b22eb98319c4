"""How forms and plain values are spelt. The printer and the reader both go by this.

(if test [a b] [c])       a form's fields follow its tag in order; a sequence is in brackets,
(call f x y)              except for a last one that follows no other sequence
(let x 1 :mutable)        a field with a default is a keyword, and is left out when it has it
env                       a form with nothing to show is a bare word
_                         is None
"""

import re
from enum import Enum
from functools import cache
from typing import Any, NamedTuple

from nanopass.errors import DefinitionError
from nanopass.fields import FieldSpec, Mark
from nanopass.language import Language
from nanopass.nodes import Form, kebab_case

NONE = "_"
NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?(e[-+]?\d+)?)|[-+](inf|nan)", re.ASCII)
_SYMBOL = re.compile(r'[^\s()\[\]";:\\][^\s()\[\]";\\]*')
ESCAPES = {"\n": "n", "\t": "t", "\r": "r", '"': '"', "\\": "\\"}


class Layout(NamedTuple):
    """A form's fields, sorted by how they are written."""

    head: FieldSpec | None
    positional: list[FieldSpec]
    spliced: FieldSpec | None
    keywords: dict[str, FieldSpec]


@cache
def layout_of(form: Form) -> Layout:
    head = next((field for field in form.fields if field.name == form.head), None)
    rest = [field for field in form.fields if field is not head]
    positional = [field for field in rest if not field.has_default]
    keywords = {f":{kebab_case(field.name)}": field for field in rest if field.has_default}
    splices = [field.many for field in positional[-2:]] in ([True], [False, True])
    spliced = positional.pop() if splices else None
    return Layout(head, positional, spliced, keywords)


def heads_of(form: Form) -> dict[str, Any]:
    """Each word that can start the form, with the value that it gives to the head field."""
    head = layout_of(form).head
    if head is None:
        return {form.tag: None}
    kind: Any = head.types[0]
    if head.holds_nodes:  # a node that is itself just a word, such as the type in `(i64 5)`
        return {word: kind(value) for word, value in heads_of(kind.form).items()}
    return {word_for(member): member for member in kind}


def word_for(member: Enum) -> str:
    return member.value if isinstance(member.value, str) else kebab_case(member.name)


class Choices(NamedTuple):
    """The forms that may stand in one place, indexed by how they start."""

    headed: dict[str, tuple[Form, Any]]
    bare: dict[type, Form]
    words: frozenset[str]  # those that are a whole form, and so cannot be a bare name


@cache
def choices_for(language: Language, sorts: tuple[type, ...]) -> Choices:
    headed: dict[str, tuple[Form, Any]] = {}
    bare: dict[type, Form] = {}
    words = {"true", "false"}
    forms = [cls.form for cls in language.alternatives(sorts)]
    for form in forms:
        layout = layout_of(form)
        for word, value in heads_of(form).items():
            if word in headed or (not word and len(forms) > 1):
                problem = f"{form.cls.__name__} prints like another form; give it its own tag"
                raise DefinitionError(f"in the language '{language.name}', {problem}")
            headed[word] = (form, value)
            if not layout.positional and not layout.spliced:
                words.add(word)
        if form.bare:
            bare.setdefault(bare_kind(form), form)
    return Choices(headed, bare, frozenset(words))


def bare_kind(form: Form) -> type:
    """The kind of token that a bare form is; `bytes` stands for anything in quotes."""
    field = layout_of(form).positional[0]
    return bytes if Mark.QUOTED in field.marks else field.types[0]


def is_symbol(name: str) -> bool:
    plain = _SYMBOL.fullmatch(name) and name.isprintable()
    return bool(plain) and name != NONE and not NUMBER.fullmatch(name)


def spell(value: Any, field: FieldSpec) -> str:
    """The text of a plain value."""
    match value:
        case None:
            return NONE
        case Enum():
            return word_for(value)
        case bool():
            return "true" if value else "false"
        case float() if value - value != 0:
            return f"{value:+}"  # the sign tells +inf and +nan from names
        case bytes():
            return _quote(value.decode("latin-1"), ascii_only=True)
        case str():
            return value if Mark.QUOTED not in field.marks and is_symbol(value) else _quote(value)
    return repr(value)


def _quote(text: str, ascii_only: bool = False) -> str:
    def escape(character: str) -> str:
        if character in ESCAPES:
            return "\\" + ESCAPES[character]
        shows = character.isprintable() and (character.isascii() or not ascii_only)
        return character if shows else f"\\{{{ord(character):x}}}"

    return '"' + "".join(map(escape, text)) + '"'
