"""The grammar of units, and of the items in them."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.bitc.declarations import (
    Condition,
    Constructor,
    Define,
    Field,
    Instance,
    Item,
    Kind,
    Proclaim,
    Trait,
)
from languages.bitc.sugar import Alias, Import, Provide
from languages.bitc.types import Holds
from nanopass import Rejection, Span, replace
from nanopass.source import here
from passes.bitc.reading import building
from passes.bitc.reading.block_syntax.grammar import forward, listed, rule, separated
from passes.bitc.reading.building import Member


class Version(NamedTuple):
    text: str
    span: Span | None


class Context(NamedTuple):
    """A `where` that stands before the item that it constrains."""

    constraints: Sequence[Holds]
    span: Span | None


class Enclosure(NamedTuple):
    """A module, an interface, or braces around a whole file."""

    keyword: str
    name: str | None
    entries: Sequence["Entry"]
    span: Span | None


Entry = Item | Version | Context | Enclosure
Head = tuple[str, Sequence[str]]


# The operand of `sizeof` is parsed apart, once each way.
forward("start : entries", "start : 'AS_TYPE' type", "start : 'AS_EXPRESSION' expr")

separated("entries", "entry")
forward("entry : definition", "entry : S_EXPRESSION")
forward("unit_body : '{' entries '}'", "unit_body : 'is' '{' entries '}'")
rule("entry : 'bitc' 'version' NAME")(lambda text: Version(text, here.span))
rule("entry : context")(lambda constraints: Context(constraints, here.span))
rule("entry : '{' entries '}'")(lambda entries: Enclosure("{", None, entries, here.span))


@rule('entry : "interface" NAME LITERAL? unit_body', 'entry : "module" NAME? LITERAL? unit_body')
def unit(keyword: str, name: str | None, _docstring: object, entries: Sequence[Entry]) -> Entry:
    return Enclosure(keyword, name, entries, here.span)


# Imports

rule("entry : 'import' NAME", "entry : 'import' NAME 'as' NAME")(Import)
rule("entry : 'import' NAME alias+")(lambda name, aliases: Import(name, None, aliases))
rule("alias : identifier ','?")(lambda name, _: Alias(name, name))
rule("alias : identifier '=' identifier ','?")(lambda local, public, _: Alias(local, public))
rule("entry : 'provide' NAME provided+")(Provide)
rule("provided : defined ','?")(lambda name, _: name)

# Declarations

forward("context : 'where' constraint,+", "foreign : 'external' NAME?")
rule("constraint : name '(' type,+ ')'")(Holds)
rule("head : name")(lambda name: (name, ()))
rule("head : name '(' TYPE_VARIABLE,+ ')'")(lambda name, parameters: (name, parameters))
rule("entry : 'def' defined ':' type")(Proclaim)
rule("entry : 'def' defined ':' type foreign")(lambda name, t, _: Proclaim(name, t, external=True))

rule("category :")(tuple)
rule(*(f'category : "{each}"' for each in ("boxed", "unboxed", "opaque")))(lambda word: (word,))
rule('category : "boxed" "opaque"')(lambda *words: words)

listed("members", "member")
rule("member : identifier ':' type")(building.field)
rule("member : identifier ':' 'method' '(' type,* ')' '->' type")(building.method)
rule("member : 'fill' ':' type")(lambda type_: building.field(None, type_))
rule("member : 'reserved' ':' type '=' number")(lambda t, value: building.field(None, t, value))
rule("""member : "reserved" ':' type""")(building.field)  # with no value, it is a field's name
rule("number : INTEGER")(lambda literal: literal.value)
rule("number : '-' INTEGER")(lambda literal: -literal.value)

forward("struct_body :", "struct_body : members")
rule("struct_body : foreign", "union_body : foreign")(lambda _: None)


@rule(
    'entry : category "struct" head context? struct_body',
    'entry : category "exception" head context? struct_body',
    'entry : category "object" head context? members',
)
def record(
    category: Sequence[str],
    keyword: str,
    head: Head,
    constraints: Sequence[Holds] | None,
    members: Sequence[Member] | None,
) -> Item:
    data = building.data(Kind(keyword), *head, category, members)
    return building.constrained(data, constraints or ())


listed("constructors", "constructor")
forward("union_body :", "union_body : constructors", "condition : '(' condition ')'")
forward("conditions : 'where' condition,+")
rule("condition : NAME '==' number")(Condition)
rule("tag_type : 'declare' 'tag' 'as' type")(lambda type_: building.field(None, type_))


@rule("constructor : NAME members? conditions?")
def constructor(
    name: str, members: Sequence[Member] | None, conditions: Sequence[Condition] | None
) -> Constructor:
    return Constructor(name, building.fields_only(members or ()), conditions or ())


@rule(
    'entry : category "union" head context? tag_type? union_body',
    'entry : category "repr" head context? tag_type? union_body',
)
def union(
    category: Sequence[str],
    keyword: str,
    head: Head,
    constraints: Sequence[Holds] | None,
    tag: Field | None,
    constructors: Sequence[Constructor] | None,
) -> Item:
    if constructors is not None and not constructors:
        raise Rejection(f"a {keyword} needs at least one constructor")
    data = building.data(Kind(keyword), *head, category, None, constructors or ())
    return building.constrained(replace(data, tag=tag), constraints or ())


# Traits and instances

listed("signatures", "signature")
rule("signature : identifier ':' type")(Field)
separated("methods", "method")
rule("method : identifier '=' expr")(Define)
forward("instance_body : '{' methods '}'", "instance_body : 'is' '{' methods '}'")
rule("entry : 'instance' constraint instance_body?")(lambda head, body: Instance(head, body or ()))


@rule("entry : 'closed'? 'trait' head context? signatures?")
def trait(
    closed: str | None,
    head: Head,
    supertraits: Sequence[Holds] | None,
    methods: Sequence[Field] | None,
) -> Item:
    return Trait(*head, methods or (), supertraits or (), closed=bool(closed))
