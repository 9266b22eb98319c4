"""The grammar of Mu's statements. Each, and each brace, takes one line and gets a quote of it."""

from languages.mu import forms as mu
from languages.mu.operands import Operand
from nanopass import Rejection
from nanopass.source import here
from passes.mu.syntax.operand_grammar import Name, grammar


def quote() -> mu.Quote:
    """The text that the rule has just matched."""
    span = here.span
    return mu.Quote(span.source.text[span.start : span.end] if span else "")


@grammar.rule("line : quoted END_OF_LINE")
def line(statements: list[mu.Stmt], end: str) -> list[mu.Stmt]:
    return statements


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


grammar.rule("block_end : '}'")(quote)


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
