"""The type of any expression in a typed program, read off the annotations below it."""

from weakref import WeakKeyDictionary

from languages.ephapax import forms as f
from languages.ephapax import types as t
from languages.ephapax.builtins import SIGNATURES

_known: WeakKeyDictionary[f.Expr, t.Type] = WeakKeyDictionary()


def type_of(e: f.Expr) -> t.Type:
    """Each node is looked at once, however often it is asked about."""
    if isinstance(e, (f.Local, f.Int, f.Float, f.FunctionName)):
        return e.type
    found = _known.get(e)
    if found is None:
        found = _known[e] = _work_out(e)
    return found


def curried(params: list[t.Type], result: t.Type) -> t.Type:
    for param in reversed(params):
        result = t.FunctionType(param, result)
    return result


def _work_out(e: f.Expr) -> t.Type:
    match e:
        case f.Binary():
            return t.BOOL if e.operator in f.COMPARISONS else type_of(e.left)
        case f.Call():
            return e.result
        case f.Apply():
            type_ = type_of(e.function)
            for _ in e.arguments:
                assert isinstance(type_, t.FunctionType)
                type_ = type_.result
            return type_
        case f.BuiltinCall():
            result = SIGNATURES[e.builtin][1]
            if isinstance(result, t.StringType):
                return t.StringType(*t.regions_in(type_of(e.arguments[0])))
            return result
        case f.Block(result=part) | f.If(then=part) | f.Region(body=part) | f.Negate(part):
            return type_of(part)
        case f.Case():
            return type_of(e.left.body)
        case f.Bool() | f.Not() | f.Logical():
            return t.BOOL
        case f.Unit() | f.Drop() | f.WriteText():
            return t.UNIT
        case f.NewString():
            return t.StringType(e.region)
        case f.Borrow():
            return t.BorrowType(e.type)
        case f.Lambda():
            return t.FunctionType(e.param.type, type_of(e.body), e.one_shot)
        case f.Pair():
            return t.PairType(type_of(e.first), type_of(e.second))
        case f.Copy():
            return t.PairType(type_of(e.value), type_of(e.value))
        case f.Project():
            pair = type_of(e.pair)
            assert isinstance(pair, t.PairType)
            return pair.first if e.component is f.Component.FIRST else pair.second
        case f.Inject(f.Side.LEFT):
            return t.SumType(type_of(e.value), e.other)
        case f.Inject(f.Side.RIGHT):
            return t.SumType(e.other, type_of(e.value))
    raise TypeError(f"{e!r} is no expression of a typed program")
