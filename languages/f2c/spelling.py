"""Names and types as the user wrote them, for error messages."""

from collections.abc import Iterable

from languages.f2c.forms import Call, EffectApplication, Var
from languages.f2c.types import INT, LIST, Forall, FunctionType, Type
from languages.wording import shortened, written_name


def spelt_effect(names: Iterable[str]) -> str:
    return f"[{', '.join([written_name(name) for name in dict.fromkeys(names)])}]"


def spelt_type(type_: Type) -> str:
    return shortened(_in_full(type_))


def spelt_callee(call: Call) -> str:
    callee = call.callee
    while isinstance(callee, EffectApplication):
        callee = callee.abstraction
    return f"'{written_name(callee.name)}'" if isinstance(callee, Var) else "the callee"


def _in_full(type_: Type) -> str:
    if isinstance(type_, Forall):
        return f"<{written_name(type_.parameter)}> {_in_full(type_.body)}"
    if isinstance(type_, FunctionType):
        parts = [_in_full(part) for part in (*type_.params, type_.result)]
        if type_.effect:
            parts.append(spelt_effect(each.name for each in type_.effect))
        return f"func({', '.join(parts)})"
    return "int" if type_ is INT else "int list" if type_ is LIST else "?"
