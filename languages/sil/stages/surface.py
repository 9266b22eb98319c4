"""SIL as it is written."""

from languages.sil import forms as f
from nanopass import Language, Violation, find, invariant


@invariant
def lambdas_have_parameters(program: f.Program) -> None:
    """Every lambda has at least one parameter."""
    for function in lambdas_in(program):
        if not function.params:
            raise Violation("this lambda has no parameter", function)


@invariant
def literals_are_not_negative(program: f.Program) -> None:
    """No number is negative."""
    for literal, value in numbers_in(program):
        if value < 0:
            raise Violation("this number is negative", literal)


@invariant
def names_are_not_reserved(program: f.Program) -> None:
    """No definition's name starts with `%`, which marks support code."""
    for definition in find(program, f.Declaration):
        if definition.name.startswith("%"):
            raise Violation(f"the name '{definition.name}' is reserved", definition)


def lambdas_in(program: f.Program) -> list[f.Lambda | f.CompleteLambda]:
    return [*find(program, f.Lambda), *find(program, f.CompleteLambda)]


def numbers_in(program: f.Program) -> list[tuple[f.Expr, int]]:
    """Each tuple natural and function natural, with its value."""
    return [
        *((literal, literal.value) for literal in find(program, f.Natural)),
        *((literal, literal.count) for literal in find(program, f.FunctionNatural)),
    ]


SURFACE = Language(
    "sil-surface",
    "The surface language: definitions, lambdas, conditionals, lists, strings and numbers.",
    root=f.Program,
    forms=[
        *(f.Definition, f.AnnotatedDefinition, f.Let, f.Var),
        *(f.Lambda, f.CompleteLambda, f.Apply, f.If),
        *(f.Pair, f.Left, f.Right, f.Trace),
        *(f.List, f.String, f.Natural, f.FunctionNatural),
    ],
    invariants=[lambdas_have_parameters, literals_are_not_negative, names_are_not_reserved],
    interpreter="languages.sil.interpreter.run:run_surface",
)
