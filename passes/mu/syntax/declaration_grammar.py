"""The grammar of Mu's declarations, which completes the grammar. It has no conflicts."""

from typing import NamedTuple

from languages.mu import forms as mu
from languages.mu.operands import Literal
from languages.mu.types import Field, Kind, TypeDeclaration
from nanopass import Node, Rejection, Source
from passes.mu.syntax.operand_grammar import grammar
from passes.mu.syntax.statement_grammar import quote
from passes.mu.syntax.tokens import tokens_of


def parse_program(source: Source) -> mu.Program:
    return grammar.parse(source, tokens_of(source), mu.Program)


@grammar.rule("program : declaration_line*")
def program(declarations: list[Node]) -> mu.Program:
    return mu.Program(
        [each for each in declarations if isinstance(each, TypeDeclaration)],
        [each for each in declarations if isinstance(each, mu.Global)],
        [each for each in declarations if isinstance(each, mu.Function)],
    )


@grammar.rule("declaration_line : declaration END_OF_LINE", "field_line : field END_OF_LINE")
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


# Globals


@grammar.rule("declaration : 'var' variable", "declaration : 'var' variable '=' initialiser")
def global_variable(variable: mu.Variable, initialiser: mu.Initialiser | None = None) -> mu.Global:
    if variable.register:
        raise Rejection("a global lives in memory, so it cannot be in a register", variable.span)
    return mu.Global(variable.name, variable.type, initialiser or Literal(0))


grammar.forward("initialiser : constant")
grammar.rule("initialiser : FIELD '(' initialiser,+ ')'")(mu.Record)


# Functions


class Header(NamedTuple):
    name: str
    quote: mu.Quote
    inputs: list[mu.Variable]
    outputs: list[mu.Variable]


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
grammar.rule("function_end : ']'")(quote)
