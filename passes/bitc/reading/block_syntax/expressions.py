"""The grammar of patterns, definitions and expressions."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import sugar
from languages.bitc.declarations import Define
from languages.bitc.sugar import Pattern, PatternBinding
from nanopass import Rejection
from nanopass.source import here
from passes.bitc.reading import building
from passes.bitc.reading.block_syntax.grammar import forward, rule, separated
from passes.bitc.reading.literal_text import bounded_integer
from passes.bitc.reading.words import OPERATORS

# Patterns and bindings

rule("pattern : identifier", "pattern : identifier ':' type")(x.Param)
rule("binding : pattern '=' expr")(PatternBinding)
separated("bindings", "binding")
separated("steppers", "stepper")


@rule("pattern : '(' pattern,* ')'")
def tuple_pattern(parts: Sequence[Pattern]) -> Pattern:
    return parts[0] if len(parts) == 1 else sugar.TuplePattern(parts)


@rule("stepper : pattern '=' expr 'then' block")
def stepper(pattern: Pattern, start: x.Expr, step: x.Expr) -> sugar.Stepper:
    return sugar.Stepper(building.variable(pattern), start, step)


forward("defined : identifier")
rule("defined : defined '.' identifier")("{}.{}".format)
rule("definition : 'def' defined '=' expr")(Define)
rule("definition : 'def' defined ':' type '=' expr")(lambda name, t, value: Define(name, value, t))


@rule(
    "definition : 'def' defined '(' pattern,* ')' '=' expr",
    "definition : 'def' defined '(' pattern,* ')' 'in' block",
    "definition : 'def' defined '(' pattern,* ')' block",
)
def function(name: str, params: Sequence[Pattern], body: x.Expr) -> Define:
    return Define(name, building.lambda_(params, body), recursive=True)


# Expressions

separated("statements", "statement")
forward("statement : expr", "expr : op", "expr : if_expr", "op : block")
rule("statement : definition")(building.local)
rule("block : '{' statements '}'")(building.body)

rule("expr : op ':' type")(lambda value, type_: x.Qualified(type_, value))
rule("expr : op ':=' expr")(x.Assign)
rule("expr : 'lambda' '(' pattern,* ')' expr")(building.lambda_)
rule("if_expr : 'if' expr 'then' block 'else' block")(x.If)
rule("if_expr : 'if' expr 'then' block 'else' if_expr")(x.If)
rule("expr : 'when' expr 'do' block", "expr : 'when' expr 'then' block")(sugar.When)
rule("expr : 'unless' expr 'do' block")(lambda test, body: sugar.When(sugar.Not(test), body))
rule("expr : 'throw' expr")(x.Throw)
rule("expr : 'return' expr")(sugar.Return)
rule("expr : 'from' NAME 'return' expr")(x.Escape)
rule("expr : 'continue'")(sugar.Continue)


@rule(*(f"expr : \"{each}\" '{{' bindings '}}' 'in' block" for each in ("let", "letrec")))
def let(keyword: str, bindings: Sequence[PatternBinding], body: x.Expr) -> x.Expr:
    return building.let(bindings, body, recursive=keyword == "letrec")


@rule("expr : 'loop' '{' steppers '}' 'until' expr 'in' block")
def loop(steppers: Sequence[sugar.Stepper], until: x.Expr, body: x.Expr) -> x.Expr:
    return sugar.Loop(steppers, until, x.UnitValue(), body)


rule("leg : 'case' leg_label,+ 'in' block")(x.Leg)
rule("leg_label : name")(x.Tag)
rule("leg_label : literal")(building.label)
rule("leg_label : '-' INTEGER")(lambda number: bounded_integer(-number.value))
forward("last_leg : 'otherwise' block")
rule("caught : NAME")(x.Param)
rule("expr : 'try' block 'catch' caught leg* last_leg?")(sugar.TryCatch)


@rule("expr : 'switch' '{' bindings '}' leg* last_leg?")
def switch(
    bindings: Sequence[PatternBinding], legs: Sequence[x.Leg], otherwise: x.Expr | None
) -> x.Expr:
    if len(bindings) != 1:
        raise Rejection("a switch binds one name, as in 'switch x = subject'")
    return x.Switch(building.variable(bindings[0].pattern), bindings[0].value, legs, otherwise)


# Operators and atoms

rule("op : op 'or' op", "op : op '||' op")(lambda *operands: sugar.Or(operands))
rule("op : op 'and' op", "op : op '&&' op")(lambda *operands: sugar.And(operands))
rule("op : 'not' op", "op : '!' op")(sugar.Not)
rule("op : '~' op")(lambda operand: x.Apply(x.Var("~"), [operand]))


@rule(*(f'op : op "{each}" op' for each in OPERATORS))
def binary(left: x.Expr, operator: str, right: x.Expr) -> x.Expr:
    return x.Apply(x.Var(operator), [left, right])


@rule("op : '-' op %prec 'not'")
def minus(operand: x.Expr) -> x.Expr:
    is_bracketed = operand.span and here.span and operand.span.end != here.span.end
    if isinstance(operand, x.Integer) and operand.value >= 0 and not is_bracketed:
        return bounded_integer(-operand.value)
    if isinstance(operand, x.Float) and operand.digits[0] != "-" and not is_bracketed:
        return x.Float(f"-{operand.digits}")
    return x.Apply(x.Var("negate"), [operand])


forward("op : literal", "op : SIZEOF", "literal : INTEGER", "literal : LITERAL")
rule('literal : "true"', 'literal : "false"')(lambda word: x.Boolean(word == "true"))
rule("op : NAME", "op : operator")(x.Var)
rule("op : op '(' expr,* ')'")(x.Apply)
rule("op : op '[' expr ']'")(x.Index)
rule("op : op '.' identifier")(x.Select)
rule("op : 'label' NAME 'in' block")(x.Labelled)
rule("op : 'dup' '(' expr ')'")(x.Dup)
rule("op : 'deref' '(' expr ')'")(x.Deref)
rule("op : 'array' '(' expr,+ ')'")(x.ArrayOf)
rule("op : 'vector' '(' expr,* ')'")(x.VectorOf)
rule("op : 'MakeVector' '(' expr ',' expr ')'")(x.MakeVector)


@rule("op : '(' expr,* ')'")
def bracketed(values: Sequence[x.Expr]) -> x.Expr:
    return sugar.Tuple(values) if len(values) > 1 else x.begin(values)
