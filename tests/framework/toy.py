"""A toy language family, with a parser and a pass, for the framework's own tests."""

from collections.abc import Sequence
from enum import Enum
from typing import Annotated

from nanopass import (
    IN_ORDER,
    Binder,
    Language,
    Name,
    Node,
    Pass,
    Source,
    Text,
    forms_of,
    node,
    rule,
    unique_names,
    well_scoped,
)
from nanopass.parsing import Grammar, Lexicon


class Expr(Node):
    pass


class Atom(Expr):
    pass


class Operator(Enum):
    ADD = "add"
    MULTIPLY = "mul"


@node(bare=True)
class Var(Atom):
    name: Name


@node(bare=True)
class Number(Atom):
    value: int


@node
class Nothing(Atom):
    pass


@node
class Constant(Atom):
    text: Text
    data: bytes
    real: float
    note: str | None = None
    exact: bool = False


@node(head="operator")
class Arithmetic(Expr):
    operator: Operator
    left: Expr
    right: Expr


@node
class And(Expr):
    left: Expr
    right: Expr


@node
class If(Expr):
    test: Expr
    then: Expr
    otherwise: Expr


@node(scope={"params": ["body"]})
class Lambda(Expr):
    params: Sequence[Binder]
    body: Expr


@node(tag="")
class Binding(Node, own_line=True):
    name: Binder
    value: Expr


@node(scope={"bindings": ["body"]})
class Let(Expr):
    bindings: Annotated[Sequence[Binding], IN_ORDER]
    body: Expr


@node(scope={"bindings": ["bindings", "body"]})
class Letrec(Expr):
    bindings: Sequence[Binding]
    body: Expr


@node(unit=True)
class Function(Node, own_line=True):
    name: str
    body: Expr


@node
class Program(Node):
    functions: Sequence[Function]


TOY = Language("toy", "All forms.", root=Program, forms=forms_of(__name__))
SCOPED = TOY.extend("scoped", "No free names.", require=[well_scoped()])
UNIQUE = SCOPED.extend("unique", "No name twice.", require=[unique_names(Function)])
WITHOUT_AND = TOY.extend("without-and", "One way to branch.", remove=[And])
FLAT = TOY.extend("flat", "Tests are atoms.", narrow={(If, "test"): Atom})


class LowerAnd(Pass, source=TOY, target=WITHOUT_AND):
    @rule
    def conjunction(self, e: And) -> Expr:
        return If(e.left, e.right, Number(0))


lexicon = Lexicon(words=["fun", "+", "*", "&&", "(", ")", "->", ",", "=", ";"])
lexicon.skip(r"[ \t\n]+")
lexicon.comment("{-", "-}", nests=True)
lexicon.name("NAME", r"[a-z]+")
lexicon.token("NUMBER", r"[0-9]+")(int)

grammar = Grammar(
    "toy",
    start="program",
    precedence=[("right", "->"), ("left", "&&"), ("left", "+"), ("left", "*")],
)
grammar.rule("program : function+")(Program)
grammar.rule("function : NAME '=' expr ';'")(Function)
grammar.forward("expr : '(' expr ')'")
grammar.rule("expr : NAME")(Var)
grammar.rule("expr : NUMBER")(Number)
grammar.rule("expr : expr '&&' expr")(And)
grammar.rule("expr : 'fun' NAME,* '->' expr")(Lambda)


@grammar.rule('expr : expr "+" expr', 'expr : expr "*" expr')
def arithmetic(left, symbol, right):
    return Arithmetic(Operator.ADD if symbol == "+" else Operator.MULTIPLY, left, right)


def parse(text):
    source = Source("test.toy", text)
    return grammar.parse(source, lexicon.scan(source), Program)
