"""F2C's grammar."""

from languages.f2c import forms as f
from languages.f2c import sugar
from languages.f2c.operators import Operator
from languages.f2c.types import (
    INT,
    LIST,
    OMITTED,
    Forall,
    FunctionType,
    Mention,
    Type,
    within_limit,
)
from nanopass import replace
from nanopass.parsing import Grammar

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
Effect = list[Mention]

grammar = Grammar(
    "f2c",
    start="program",
    precedence=[("left", "+", "-"), ("left", "*", "/", "%"), ("right", "NEGATION")],
)

grammar.rule("program : body")(lambda body: f.Program(OMITTED, body))
grammar.rule("body : declaration* ending")(f.Block)
grammar.rule("body : declaration*")(lambda declarations: f.Block(declarations, sugar.OpenEnd()))
grammar.rule("declaration : 'var' NAME annotation '=' expr ';'")(f.Declare)
grammar.rule("declaration : expr ';'")(sugar.Do)
grammar.rule("declaration : 'proc' angles NAME parameters ':' type effect block")(
    lambda angles, name, *rest: sugar.Proc(name, angles, *rest)
)
grammar.rule("ending : 'return' expr ';'")(f.Return)
grammar.rule("ending : 'if' '(' expr ')' branch 'else' branch")(f.If)
grammar.rule("branch : ending")(lambda ending: f.Block([], ending))
grammar.forward("branch : block", "block : '{' body '}'")

grammar.forward("expr : test", "test : sum", "sum : postfix")
grammar.rule("sum : '-' sum %prec NEGATION")(lambda e: f.Operation(Operator.NEGATE, [e]))
grammar.rule("postfix : postfix '(' expr,* ')'")(sugar.Apply)
grammar.rule("postfix : NUMBER")(f.Number)
grammar.rule("postfix : 'nil'")(f.Nil)
grammar.rule("postfix : '(' expr ')'")(sugar.Parenthesised)
grammar.rule("postfix : NAME", "copy : NAME")(f.Var)

grammar.rule("parameters : '(' param,* ')'", "parameters : '(' param,* ';' copy,+ ')'")(
    sugar.Parameters
)
grammar.rule("param : NAME ':' type")(f.Param)
grammar.rule("annotation :", "annotation : ':' type")(lambda type_=OMITTED: type_)
grammar.rule("angles : angle*")(lambda angles: [name for angle in angles for name in angle])
grammar.forward("angle : '<' NAME,+ '>'")
grammar.rule("effect :", "effect : '[' mention,* ']'")(list)
grammar.rule("mention : NAME")(Mention)
grammar.rule("type : 'int'")(lambda: INT)
grammar.rule("type : 'int' 'list'")(lambda: LIST)


@grammar.rule(
    *[f'test : sum "{symbol}" sum' for symbol in COMPARISONS],
    *[f'sum : sum "{symbol}" sum' for symbol in "+-*/%"],
)
def infix(left: f.Expr, symbol: str, right: f.Expr) -> f.Expr:
    return f.Operation(Operator(symbol), [left, right])


@grammar.rule(
    *[f"postfix : \"{symbol}\" '(' expr ',' expr ')'" for symbol in (*COMPARISONS, *"+-*/%")]
)
def prefix(symbol: str, left: f.Expr, right: f.Expr) -> f.Expr:
    return infix(left, symbol, right)


@grammar.rule("binding : 'let' NAME '=' expr 'in'")
def binding(name: str, value: f.Expr) -> f.Let:
    return f.Let(name, OMITTED, value, f.Nil())


@grammar.rule("expr : binding+ test")
def lets(bindings: list[f.Let], body: f.Expr) -> f.Expr:
    """Lets are read as a list and given their bodies here, so that a long run is not deep."""
    for let in reversed(bindings):
        body = replace(let, body=body)
    return body


@grammar.rule("postfix : postfix EFFECT_ARGUMENTS")
def effect_application(e: f.Expr, arguments: Effect) -> f.Expr:
    for argument in arguments:
        e = f.EffectApplication(e, argument)
    return e


@grammar.rule("recursion : 'fix' NAME ':' type '.'")
def recursion(name: str, type_: Type) -> tuple[str, Type]:
    return name, type_


@grammar.rule("postfix : recursion angles 'fun' parameters annotation effect block")
def abstraction(
    fix: tuple[str, Type] | None,
    angles: list[str],
    parameters: sugar.Parameters,
    result: Type,
    effect: Effect,
    body: f.Block,
) -> f.Expr:
    function: f.Abstraction = f.Function(parameters.params, result, effect, body)
    for name in reversed(angles):
        function = f.EffectAbstraction(name, function)
    whole = f.Fix(*fix, function) if fix else function
    return sugar.Copying(parameters.copies, whole) if parameters.copies else whole


grammar.rule("postfix : 'fun' parameters annotation effect block")(
    lambda *parts: abstraction(None, [], *parts)
)
grammar.rule("postfix : angle+ 'fun' parameters annotation effect block")(
    lambda angles, *parts: abstraction(None, [name for each in angles for name in each], *parts)
)


@grammar.rule("type : 'func' '(' type,+ ')'", "type : 'func' '(' type,+ ',' '[' mention,* ']' ')'")
def function_type(types: list[Type], effect: Effect | None = None) -> Type:
    return within_limit(FunctionType(types[:-1], types[-1], effect or []))


@grammar.rule("type : angle type")
def forall(names: list[str], type_: Type) -> Type:
    for name in reversed(names):
        type_ = within_limit(Forall(name, type_))
    return type_
