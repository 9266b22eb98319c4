"""Where control can go in structured statements."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

from languages.core.forms import (
    Abort,
    Assign,
    Block,
    Break,
    Case,
    Continue,
    Do,
    Expr,
    Function,
    If,
    Int,
    Lambda,
    Let,
    LetRec,
    Loop,
    Region,
    Return,
    Stmt,
    Switch,
    Throw,
    Try,
    Yield,
)
from languages.core.late_forms import TailCall
from nanopass import find, replace

JUMPS = (Break, Continue, Return, TailCall, Yield, Throw, Abort)

Code = Function | Lambda
Branch = If | Switch

_goes_on: WeakKeyDictionary[Stmt, bool] = WeakKeyDictionary()  # or deep nesting would be quadratic


def codes_in(function: Function) -> list[Code]:
    """The function and its lambdas, outer ones first."""
    return [function, *find(function, Lambda)]


def statements_in(body: Sequence[Stmt]) -> list[Stmt]:
    """Every statement of ANF in `body`, in order, but for those inside lambdas."""
    found, pending = [], list(reversed(body))
    while pending:
        found.append(statement := pending.pop())
        for inner in reversed(bodies_of(statement)):
            pending += reversed(inner)
    return found


def bodies_of(statement: Stmt) -> Sequence[Sequence[Stmt]]:
    """The statement lists directly inside a statement; not those inside its expressions."""
    match statement:
        case If():
            return (statement.then, statement.otherwise)
        case Block() | Loop() | Region():
            return (statement.body,)
        case Switch():
            return [case.body for case in statement.cases]
        case Try():
            return (statement.body, statement.handler)
    return ()


def with_bodies(statement: Stmt, bodies: Sequence[Sequence[Stmt]]) -> Stmt:
    """The statement with new bodies, given in the order of `bodies_of`."""
    match statement:
        case If():
            return replace(statement, then=bodies[0], otherwise=bodies[1])
        case Block() | Loop() | Region():
            return replace(statement, body=bodies[0])
        case Switch():
            pairs = zip(statement.cases, bodies, strict=True)
            return replace(statement, cases=[replace(case, body=body) for case, body in pairs])
        case Try():
            return replace(statement, body=bodies[0], handler=bodies[1])
    return statement


def expressions_of(statement: Stmt) -> Sequence[Expr]:
    """The expressions directly inside a statement; not those inside its bodies."""
    match statement:
        case Let() | Do() | Return() | Throw() | Yield():
            return (statement.value,)
        case Assign():
            return (statement.place, statement.value)
        case If():
            return (statement.test,)
        case Switch():
            return (statement.subject,)
        case TailCall():
            return (statement.call,)
        case LetRec():
            return [binding.value for binding in statement.bindings]
    return ()


def ungrouped(statement: Stmt) -> Sequence[Stmt]:
    """The definitions of a recursive group, or else the statement alone."""
    return statement.bindings if isinstance(statement, LetRec) else (statement,)


def chosen_case(s: Switch, key: int | str) -> Case:
    """The case that runs for a number, or for the name of a variant."""
    for case in s.cases:
        if key in [each.value if isinstance(each, Int) else each.name for each in case.keys]:
            return case
    return s.cases[-1]


def reaches_end(body: Sequence[Stmt]) -> bool:
    """Whether control may run off the end of `body`, judging by its last statement alone."""
    if not body:
        return True
    last = body[-1]
    if not (inner := bodies_of(last)):
        return not isinstance(last, JUMPS)
    if last not in _goes_on:
        falls_out = not isinstance(last, Loop) and True in [reaches_end(each) for each in inner]
        _goes_on[last] = falls_out or (isinstance(last, Block | Loop) and is_broken_out_of(last))
    return _goes_on[last]


def is_broken_out_of(statement: Block | Loop) -> bool:
    return any(jump.label == statement.label for jump in find(statement.body, Break, skip=Lambda))
