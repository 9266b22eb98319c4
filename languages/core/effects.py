"""ANF in which every function, closure and call says what it may do."""

from collections.abc import Callable, Iterable, Sequence

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.flow import bodies_of, expressions_of
from languages.core.forms import Effect, Operator, Service
from languages.core.late_forms import Closure
from languages.core.type_of import Types, signature_of
from languages.core.types import FloatType, IntType, Type
from nanopass import Verdicts, Violation, contains, find, invariant

Effects = frozenset[Effect]
NONE: Effects = frozenset()
_READ, _WRITE, _ALLOCATE, _THROW, _PRINT, _TRAP, _DIVERGE = (frozenset([e]) for e in Effect)
HARMLESS = _READ | _ALLOCATE  # nobody can tell whether these happened

_verdicts = Verdicts()


def in_order(effects: Iterable[Effect]) -> list[Effect]:
    present = set(effects)
    return [effect for effect in Effect if effect in present]


def effects_of(e: f.Expr, types: Types) -> Effects:
    """What an expression of ANF may do, taking its calls at their word."""
    match e:
        case f.Atom():
            return NONE
        case f.Primitive():
            divides = e.operator in (Operator.DIV, Operator.REM) and not e.in_range
            divisor = e.operands[-1]
            if not divides or (isinstance(divisor, f.Int) and divisor.value):
                return NONE
            return _TRAP if isinstance(types.of(divisor), IntType) else NONE
        case f.Call() | f.Apply():
            return frozenset(e.effects)
        case f.GlobalVar() | f.Deref() | f.Field() | f.Element():
            return NONE if isinstance(types.root(e), f.Atom) else _READ
        case f.New() | f.Lambda() | Closure(captures=[_, *_]):
            return _ALLOCATE
        case f.NewVector():
            return _ALLOCATE | _TRAP
        case f.Convert() if isinstance(e.type, IntType) and not e.in_range:
            return _TRAP if isinstance(types.of(e.value), FloatType) else NONE
        case f.System() if e.service is Service.COPY_BYTES:
            return _READ | _WRITE
        case f.System():
            return _PRINT | _READ if e.service is Service.WRITE_BYTES else _PRINT
    return NONE


def effects_of_body(
    body: Sequence[f.Stmt], types: Types, of_call: Callable[[f.Expr], Effects] | None = None
) -> Effects:
    """What statements may do. `of_call` overrides what their calls say of themselves."""
    found: set[Effect] = set()
    for s in body:
        if isinstance(s, f.Assign):
            found |= NONE if isinstance(types.root(s.place), f.Var) else _WRITE
        elif isinstance(s, f.Try):
            found |= effects_of_body(s.body, types, of_call) - _THROW
            found |= effects_of_body(s.handler, types, of_call)
        else:
            found |= _OF_STATEMENTS.get(type(s), NONE)
            for e in expressions_of(s):
                is_call = isinstance(e, (f.Call, f.Apply))
                found |= of_call(e) if of_call and is_call else effects_of(e, types)
            for inner in bodies_of(s):
                found |= effects_of_body(inner, types, of_call)
    return frozenset(found)


_OF_STATEMENTS: dict[type[f.Stmt], Effects] = {f.Abort: _TRAP, f.Throw: _THROW, f.Loop: _DIVERGE}


def effects_by_closure_type(program: f.Program) -> dict[Type, Effects]:
    """An `apply` may run any closure of its type, so it has the effects of them all."""
    types = Types(program)
    closures = [(types.of(each), each.effects) for each in find(program, f.Lambda)]
    closures += [
        (signature_of(code), code.effects) for code in program.functions if code.is_closure
    ]
    found: dict[Type, Effects] = {}
    for type_, effects in closures:
        found[type_] = found.get(type_, NONE).union(effects)
    return found


@invariant
def effects_are_declared(program: f.Program) -> None:
    """Functions and lambdas list all that their bodies may do, and calls all that callees may."""
    of_closures = effects_by_closure_type(program)
    context = ({each.name: each.effects for each in program.functions}, of_closures)
    for function in _verdicts.unchecked(program.functions, context):
        types = Types(program, function)
        _check_covers(function, effects_of_body(function.body, types))
        if not contains(function, f.Lambda, f.Call, f.Apply):
            continue
        for part in find(function, f.Lambda, f.Call, f.Apply):
            if isinstance(part, f.Lambda):
                _check_covers(part, effects_of_body(part.body, types))
            elif isinstance(part, f.Call):
                _check_covers(part, program.function_named[part.function].effects)
            elif isinstance(part, f.Apply):
                _check_covers(part, of_closures.get(types.of(part.closure), NONE))


def _check_covers(
    owner: f.Function | f.Lambda | f.Call | f.Apply, actual: Iterable[Effect]
) -> None:
    for effect in in_order(set(actual).difference(owner.effects)):
        raise Violation(f"this may {effect.value}, but does not say so", owner)


WITH_EFFECTS = BOXED.extend(
    "with-effects", "Functions and calls list their effects.", require=[effects_are_declared]
)
