"""The forms of SIL's internal and surface languages. Figures are those of SIL's specification."""

from collections.abc import Sequence

from nanopass import Node, Text, node


class Expr(Node):
    pass


class Declaration(Node, own_line=True):
    name: str
    body: Expr


@node(tag="define")
class Definition(Declaration):
    """It is substituted, not evaluated: each use runs the body in the environment of that use."""

    name: str
    body: Expr


@node
class Program(Node):
    definitions: Sequence[Declaration]
    main: Expr


@node
class Use(Expr):
    """Stands for the body of an earlier definition, which all its uses share."""

    name: str


@node(bare=True)
class Natural(Expr):
    """Short for `value` pairs around zero: 2 is `{{0, 0}, 0}`."""

    value: int


# The internal language (Figure 2).


@node
class Zero(Expr):
    pass


@node
class Pair(Expr):
    left: Expr
    right: Expr


@node
class Left(Expr):
    """The left half of a pair; zero for anything else."""

    operand: Expr


@node
class Right(Expr):
    """The right half of a pair; zero for anything else."""

    operand: Expr


@node
class Env(Expr):
    """The current environment, which is a value like any other."""


@node
class Defer(Expr):
    """The body itself, unevaluated. That is code, unless the body is zero or a pair."""

    body: Expr


@node(tag="withenv")
class WithEnv(Expr):
    """Runs the left half of a pair, with the right half as its environment."""

    operand: Expr


@node
class Gate(Expr):
    """The code `left env` for zero, and the code `right env` for anything else."""

    operand: Expr


@node
class Abort(Expr):
    """Zero for zero; a trap for anything else."""

    operand: Expr


@node
class Trace(Expr):
    """Writes a value to standard error, and yields it."""

    operand: Expr


# The surface language (Figure 9).


@node(tag="define-annotated")
class AnnotatedDefinition(Declaration):
    name: str
    annotation: Expr
    body: Expr


@node(bare=True)
class Var(Expr):
    """Any name at first; once names are resolved, only a parameter's."""

    name: str


@node
class Let(Expr):
    definitions: Sequence[Declaration]
    body: Expr


@node
class If(Expr):
    """Zero selects `otherwise`. Only the selected branch runs."""

    test: Expr
    then: Expr
    otherwise: Expr


@node
class Lambda(Expr):
    """`\\x y -> body`, which holds on to the environment that it is evaluated in."""

    params: Sequence[str]
    body: Expr


@node
class CompleteLambda(Expr):
    """`#x y -> body`, which can reach no parameter from outside."""

    params: Sequence[str]
    body: Expr


@node
class Apply(Expr):
    """The argument is evaluated before the function."""

    function: Expr
    argument: Expr


@node
class List(Expr):
    elements: Sequence[Expr]


@node(bare=True)
class String(Expr):
    """The list of its characters' code points."""

    text: Text


@node
class FunctionNatural(Expr):
    """`$n`, which applies a function `count` times."""

    count: int


# On the way from one to the other.


@node
class Open(Expr):
    """A name that nothing binds where it is written.

    It means the nearest parameter of that spelling wherever its definition is used.
    """

    name: str


@node
class Slot(Expr):
    """The parameter that lies `depth` lambdas further out than the nearest one."""

    depth: int
