"""Check calls whose arguments are already typed, and choose the regions of each.

The regions in a signature are parameters. A use fixes them by laying each parameter's type over its
argument's: `String@r` over `String@page` says that `r` is `page`.
"""

from collections.abc import Container, Sequence

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import SIGNATURES, Builtin
from languages.ephapax.checker.mismatches import expect, wrong_kind
from languages.ephapax.spelling import spell
from languages.ephapax.type_of import curried, type_of
from languages.wording import miscounted, written_name
from nanopass import Node, Note, Rejection, replace


def signature_of(function: f.Function) -> t.Type:
    return curried([param.type for param in function.params], function.result)


def instantiate(
    use: f.FunctionName, function: f.Function, arguments: Sequence[f.Expr], active: Container[str]
) -> f.FunctionName:
    """Give a use of `function` its regions and its type."""
    if function.result is t.INFERRED:
        raise Rejection("a file that is one expression cannot call itself; declare 'fn main'")
    _check_partial_application(function, len(arguments))
    signature = rest = signature_of(function)
    fixed: dict[str, str] = {}
    for argument in arguments:
        if isinstance(rest, t.FunctionType):
            _match(rest.param, type_of(argument), fixed)
            rest = rest.result
    for region in t.regions_in(rest):
        if region not in fixed and region not in active:
            raise Rejection(
                f"'{function.name}' needs an active region named '{region}' here",
                notes=[Note(f"no argument fixes '{region}' in this signature", function.span)],
            )
    regions = [fixed.get(region, region) for region in t.regions_in(signature)]
    return replace(use, type=t.substitute(signature, fixed), regions=regions)


def check_application(callee: f.Expr, arguments: Sequence[f.Expr]) -> None:
    type_ = type_of(callee)
    if not isinstance(type_, t.FunctionType):
        raise wrong_kind(callee, "only a function can be called")
    title = "the function"
    if isinstance(callee, f.FunctionName | f.Local):
        title = f"'{written_name(callee.name)}'"
    for number, argument in enumerate(arguments, 1):
        if not isinstance(type_, t.FunctionType):
            message = f"too many arguments: after {number - 1}, {title} gives {spell(type_)}"
            raise Rejection(message, argument.span)
        expect(argument, type_.param, f"argument {number} of {title}")
        type_ = type_.result


def check_builtin(call: f.BuiltinCall) -> None:
    params = SIGNATURES[call.builtin][0]
    _check_count(call.builtin.value, len(params), call.arguments)
    first = type_of(call.arguments[0])
    if call.builtin in (Builtin.PRINT, Builtin.PRINTLN) and isinstance(first, t.BorrowType):
        params = [t.BorrowType(params[0])]
    fixed = dict(zip(t.regions_in(params[0]), t.regions_in(first), strict=False))
    _check_arguments(call.builtin.value, params, fixed, call.arguments)


def check_direct_call(call: f.Call, function: f.Function) -> f.Call:
    regions = t.regions_in(signature_of(function))
    if len(call.regions) != len(regions):
        raise Rejection(f"'{function.name}' takes {len(regions)} regions")
    fixed = dict(zip(regions, call.regions, strict=True))
    _check_count(function.name, len(function.params), call.arguments)
    _check_arguments(function.name, [p.type for p in function.params], fixed, call.arguments)
    return replace(call, result=t.substitute(function.result, fixed))


def _check_count(name: str, count: int, arguments: Sequence[f.Expr]) -> None:
    if len(arguments) != count:
        raise Rejection(miscounted(f"'{name}'", count, len(arguments)))


def _check_arguments(
    name: str, params: Sequence[t.Type], fixed: dict[str, str], arguments: Sequence[f.Expr]
) -> None:
    for number, (param, argument) in enumerate(zip(params, arguments, strict=True), 1):
        expect(argument, t.substitute(param, fixed), f"argument {number} of '{name}'")


def _check_partial_application(function: f.Function, given: int) -> None:
    if given >= len(function.params):
        return
    for param in function.params[:-1]:
        if isinstance(param.type, t.BorrowType) or t.regions_in(param.type):
            hidden = f"'{written_name(param.name)}', of the type {spell(param.type)}"
            raise Rejection(
                f"'{function.name}' must be given all its {len(function.params)} arguments at once",
                notes=[Note(f"a partial application would hide {hidden}", param.span)],
            )


def _match(param: Node, argument: Node, fixed: dict[str, str]) -> None:
    """The first match of a region wins; comparing the types afterwards finds any clash."""
    if isinstance(param, t.StringType) and isinstance(argument, t.StringType):
        fixed.setdefault(param.region, argument.region)
    elif type(param) is type(argument) and isinstance(param, t.Type) and t.regions_in(param):
        for param_part, argument_part in zip(param.children(), argument.children(), strict=True):
            _match(param_part, argument_part, fixed)
