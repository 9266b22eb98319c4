"""Ephapax's grammar."""

import re

from languages.ephapax import forms as f
from languages.ephapax import written_types as w
from languages.ephapax.builtins import BUILTIN_NAMED
from languages.ephapax.types import INFERRED, UNIT, Type
from nanopass import Note, Rejection, at, did_you_mean, replace
from nanopass.parsing import Grammar

# Every phrase is as long as possible. The conflicts left for shifting all come of that: a `let`
# body takes a `;` that follows it, and where `in` is left out, `(` and `-` continue the value.
grammar = Grammar(
    "ephapax",
    start="file",
    precedence=[
        ("left", "||"),
        ("left", "&&"),
        ("left", "==", "!="),
        ("left", "<", ">", "<=", ">="),
        ("left", "+", "-"),
        ("left", "*", "/", "%"),
        ("right", "!", "&"),
        ("left", "(", ".0", ".1"),
    ],
    shifts=3,
)

# Declarations

grammar.forward("header :", "header : 'module' path", "path : NAME")
grammar.rule("path : path '/' NAME")(lambda path, name: f"{path}/{name}")
grammar.rule("file : header exported*")(lambda _, declarations: f.Program(declarations))
grammar.rule("file : header script")(lambda _, script: f.Program([script]))
grammar.rule("script : seq")(f.Script)
grammar.forward("exported : declaration", "exported : 'pub' declaration")
grammar.rule("declaration : 'type' NAME '=' type")(f.Alias)
grammar.rule("declaration : 'fn' NAME '(' param,* ')' result body")(f.Function)
grammar.rule("param : NAME ':' type")(f.Variable)
grammar.forward("result : ':' type", "result : '->' type", "body : '=' seq", "body : block")

# Types

grammar.forward("type : sum_type", "sum_type : atom_type", "atom_type : '(' type ')'")
grammar.rule("type : sum_type '->' type")(w.WrittenFunction)
grammar.rule("sum_type : sum_type '+' atom_type")(w.WrittenSum)
grammar.rule("atom_type : NAME")(w.TypeName)
grammar.rule("atom_type : 'String' '@' region_name")(w.WrittenString)
grammar.rule("atom_type : '&' atom_type")(w.WrittenBorrow)
grammar.rule("atom_type : '(' ')'")(lambda: UNIT)
grammar.rule("atom_type : '(' type ',' type ')'")(w.WrittenPair)
grammar.rule("atom_type : 'region' region_name '{' type '}'")(w.WrittenRegion)


@grammar.rule("region_name : NAME")
def region_name(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise Rejection(f"'{name}' cannot name a region: start with a letter, and use no capitals")
    return name


# Sequences and bindings

grammar.forward("block : '{' seq '}'", "seq : expr")
grammar.rule("seq : expr ';' seq")(lambda first, rest: f.Let(_discarded(first), rest))
grammar.rule("expr : binding 'in' seq", "expr : binding ';' seq", "expr : binding seq")(f.Let)
grammar.rule("variable : NAME")(lambda name: f.Variable(name, INFERRED))
grammar.rule("let : 'let'")(lambda: False)
grammar.rule("let : 'let!'")(lambda: True)
grammar.forward("value : '=' expr")


@grammar.rule("value : ':' type '=' expr")
def ascribed(type_: Type, value: f.Expr) -> f.Expr:
    return f.Ascribe(type_, value)


@grammar.rule("binding : let variable value")
def binding(linear: bool, variable: f.Variable, value: f.Expr) -> f.Stmt:
    return f.Bind(replace(variable, linear=linear), value)


@grammar.rule("binding : let '(' variable ',' variable ')' value")
def unpacking(linear: bool, first: f.Variable, second: f.Variable, value: f.Expr) -> f.Stmt:
    return f.Unpack(replace(first, linear=linear), replace(second, linear=linear), value)


def _discarded(value: f.Expr) -> f.Stmt:
    with at(value.span):
        return f.Do(value)


# Expressions. `let`, `fn` and `if` are no operands, unless they are in brackets.

grammar.forward("expr : operand")
grammar.rule("expr : 'fn' '(' param ')' '->' expr")(f.Lambda)
grammar.rule("expr : 'if' seq then 'else' expr", "expr : 'if' seq then 'else' block")(f.If)
grammar.forward("then : 'then' seq", "then : block")
grammar.rule("operand : '-' operand %prec '!'")(f.Negate)
grammar.rule("operand : '!' operand")(f.Not)
grammar.rule("operand : operand '(' seq,* ')'")(f.Apply)
grammar.rule("operand : operand '.0'")(lambda pair: f.Project(f.Component.FIRST, pair))
grammar.rule("operand : operand '.1'")(lambda pair: f.Project(f.Component.SECOND, pair))
grammar.forward("operand : NUMBER", "operand : '(' seq ')'")
grammar.rule("operand : NAME")(f.Var)
grammar.rule("operand : 'true'")(lambda: f.Bool(True))
grammar.rule("operand : 'false'")(lambda: f.Bool(False))
grammar.rule("operand : '(' ')'")(f.Unit)
grammar.rule("operand : '(' seq ',' seq ')'")(f.Pair)
grammar.rule("operand : 'String.new' '@' region_name '(' STRING ')'")(f.NewString)
grammar.rule('side : "inl"', 'side : "inr"')(f.Side)
grammar.rule("operand : side '[' type ']' '(' seq ')'")(f.Inject)
grammar.rule("operand : 'drop' '(' seq ')'")(f.Drop)
grammar.rule("operand : 'copy' '(' seq ')'")(f.Copy)
grammar.rule("operand : 'case' seq 'of' 'inl' arm 'inr' arm 'end'")(f.Case)
grammar.rule("arm : '(' variable ')' '->' seq")(f.Arm)
grammar.rule("operand : 'region' region_name block")(f.Region)


@grammar.rule(*(f'operand : operand "{each.value}" operand' for each in f.Operator))
def binary(left: f.Expr, symbol: str, right: f.Expr) -> f.Expr:
    return f.Binary(f.Operator(symbol), left, right)


@grammar.rule(*(f'operand : operand "{each.value}" operand' for each in f.Connective))
def logical(left: f.Expr, symbol: str, right: f.Expr) -> f.Expr:
    return f.Logical(f.Connective(symbol), left, right)


@grammar.rule("operand : '&' operand")
def borrow(subject: f.Expr) -> f.Expr:
    if not isinstance(subject, f.Var):
        raise Rejection("only a variable can be borrowed; name this value with 'let' first")
    return f.Borrow(subject.name, INFERRED)


@grammar.rule("operand : 'String.' NAME '(' seq,+ ')'")
def string_operation(member: str, arguments: list[f.Expr]) -> f.Expr:
    name = f"String.{member}"
    if name not in BUILTIN_NAMED:
        raise Rejection(f"there is no built-in '{name}'{did_you_mean(name, list(BUILTIN_NAMED))}")
    return f.BuiltinCall(BUILTIN_NAMED[name], arguments)


@grammar.rule("operand : STRING")
def bare_string(_: str) -> f.Expr:
    mend = Note('allocate it in a region r with String.new@r("...")')
    raise Rejection("this string literal has no region", notes=[mend])
