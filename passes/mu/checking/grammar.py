"""Mu's grammar, which has no conflicts. Each header, field, statement and bracket is one line."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.mu import forms as mu
from languages.mu.operands import FieldName, Literal, Operand, Register, SizeOf, String, Use
from languages.mu.types import (
    BASIC_TYPES,
    POINTER_TYPES,
    Array,
    Field,
    Kind,
    Named,
    Type,
    TypeDeclaration,
)
from nanopass import Node, Rejection
from nanopass.parsing import Grammar
from nanopass.source import here

grammar = Grammar("mu", start="program")


class Name(NamedTuple):
    text: str
    register: Register | None


class Header(NamedTuple):
    name: str
    quote: mu.Quote
    inputs: list[mu.Variable]
    outputs: list[mu.Variable]


def quote() -> mu.Quote:
    """The text that the rule has just matched."""
    span = here.span
    return mu.Quote(span.source.text[span.start : span.end] if span else "")


@grammar.rule("program : declaration_line*")
def program(declarations: list[Node]) -> mu.Program:
    return mu.Program(
        [each for each in declarations if isinstance(each, TypeDeclaration)],
        [each for each in declarations if isinstance(each, mu.Global)],
        [each for each in declarations if isinstance(each, mu.Function)],
    )


@grammar.rule(
    "declaration_line : declaration END_OF_LINE",
    "field_line : field END_OF_LINE",
    "line : quoted END_OF_LINE",
)
def whole_line(contents: object, end: str) -> object:
    return contents


# Types


@grammar.rule(
    "declaration : \"type\" NAME '[' END_OF_LINE field_line* ']'",
    "declaration : \"choice\" NAME '[' END_OF_LINE field_line* ']'",
)
def type_declaration(kind: str, name: str, end: str, fields: list[Field]) -> TypeDeclaration:
    return TypeDeclaration(Kind(kind), name, fields)


grammar.rule("field : NAME ':' type")(Field)


@grammar.rule("type : NAME")
def named_type(name: str) -> Type:
    return BASIC_TYPES.get(name) or Named(name)


@grammar.rule("type : '(' NAME type NUMBER? ')'")
def compound_type(word: str, inner: Type, count: int | None) -> Type:
    if word == "array":
        return Array(inner, count)
    if word not in POINTER_TYPES:
        raise Rejection(f"a type in brackets is a ref, address, offset or array, not '{word}'")
    if count is not None:
        raise Rejection("only an array has a length")
    return POINTER_TYPES[word](inner)


# Globals


@grammar.rule("declaration : 'var' variable", "declaration : 'var' variable '=' initialiser")
def global_variable(variable: mu.Variable, initialiser: mu.Initialiser | None = None) -> mu.Global:
    if variable.register:
        raise Rejection("a global lives in memory, so it cannot be in a register", variable.span)
    return mu.Global(variable.name, variable.type, initialiser or Literal(0))


grammar.forward("initialiser : constant")
grammar.rule("initialiser : FIELD '(' initialiser,+ ')'")(mu.Record)


# Functions


@grammar.rule("declaration : header END_OF_LINE line* function_end")
def function(header: Header, end: str, lines: list[list[mu.Stmt]], last: mu.Quote) -> mu.Function:
    body = [*(s for line in lines for s in line), last]
    return mu.Function(header.name, header.quote.text, header.inputs, header.outputs, body)


@grammar.rule(
    "header : 'fn' NAME parameter* '['", "header : 'fn' NAME parameter* '->' parameter+ '['"
)
def header(
    name: str, inputs: list[mu.Variable], outputs: list[mu.Variable] | None = None
) -> Header:
    return Header(name, quote(), inputs, outputs or [])


grammar.forward("parameter : variable", "parameter : variable ','")
grammar.rule("function_end : ']'", "block_end : '}'")(quote)


@grammar.rule("variable : name ':' type")
def variable(name: Name, type: Type) -> mu.Variable:
    return mu.Variable(name.text, type, name.register)


@grammar.rule("name : NAME", "name : NAME TAG+")
def name(text: str, tags: Sequence[str] = ()) -> Name:
    register = Register.__members__.get(tags[0] if tags else text)
    if tags and not register:
        raise Rejection(
            f"'{tags[0]}' is no register that a variable can have;"
            f" those are {', '.join(Register.__members__)}"
        )
    return Name(text, register)


# Statements


@grammar.rule("quoted : statement")
def quoted(statement: mu.Stmt) -> list[mu.Stmt]:
    return [quote(), statement]


@grammar.rule("quoted : block_start END_OF_LINE line* block_end")
def block(
    start: tuple[mu.Quote, str | None], end: str, lines: list[list[mu.Stmt]], last: mu.Quote
) -> list[mu.Stmt]:
    first, label = start
    return [first, mu.Block(label, [*(s for line in lines for s in line), last])]


@grammar.rule("block_start : '{'", "block_start : label '{'")
def block_start(label: str | None = None) -> tuple[mu.Quote, str | None]:
    return quote(), label


# `outer:` starts like the annotated output `x : int`, so both are read as a `name` first.
@grammar.rule("label : name ':'")
def label(name: Name) -> str:
    if name.register and name.register.value != name.text:
        raise Rejection("a label cannot be in a register")
    return name.text


grammar.rule("statement : 'var' variable")(mu.Declare)


@grammar.rule('statement : "break" NAME?', 'statement : "loop" NAME?')
def jump(word: str, label: str | None) -> mu.Jump:
    return mu.Jump(mu.Direction(word), label)


@grammar.rule('statement : "break-if" condition NAME?', 'statement : "loop-if" condition NAME?')
def conditional_jump(word: str, condition: mu.Condition, label: str | None) -> mu.Jump:
    return mu.Jump(mu.Direction(word.removesuffix("-if")), label, condition)


grammar.rule(*(f'condition : "{each.value}"' for each in mu.Condition))(mu.Condition)
grammar.forward("statement : action")


@grammar.rule("statement : operand,+ '<-' action")
def assignment(outputs: list[Operand], action: mu.Statement) -> mu.Statement:
    return mu.Statement(outputs, action.operation, action.inputs, action.with_call)


@grammar.rule("action : NAME operand,*")
def operation(name: str, inputs: list[Operand]) -> mu.Statement:
    return mu.Statement([], name, inputs)


@grammar.rule("action : 'call' NAME", "action : 'call' NAME ',' operand,+")
def call(name: str, inputs: list[Operand] | None = None) -> mu.Statement:
    return mu.Statement([], name, inputs or [], with_call=True)


# Operands


@grammar.rule("operand : name", "operand : name ':' type")
def use(name: Name, annotation: Type | None = None) -> Use:
    return Use(name.text, name.register, annotation)


@grammar.rule("operand : '*' name", "operand : '*' name ':' type")
def starred_use(name: Name, annotation: Type | None = None) -> Use:
    return Use(name.text, name.register, annotation, starred=True)


@grammar.rule("constant : NUMBER TAG*")
def literal(value: int, comments: list[str]) -> Literal:
    return Literal(value)


grammar.forward("operand : constant")
grammar.rule("operand : FIELD")(FieldName)
grammar.rule("constant : STRING")(String)
grammar.rule("constant : '%size(' type ')'")(SizeOf)
