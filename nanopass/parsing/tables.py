"""Build LALR tables with PLY, and keep them in the user's cache so that a start builds none."""

from functools import cache
from typing import Any, NamedTuple

from ply import yacc

from nanopass.cache import kept
from nanopass.errors import DefinitionError

END = "$end"


class Specification(NamedTuple):
    """All that a grammar's tables depend on."""

    name: str
    start: str
    precedence: list[list[str]]
    shifts: int
    productions: list[tuple[str, list[str]]]


@cache
def terminal(kind: str) -> str:
    """PLY's name for a kind of token; it must be an identifier."""
    return "T" + kind.encode().hex().upper()


def token_kind(symbol: str) -> str:
    return bytes.fromhex(symbol[1:]).decode()


def load_tables(specification: Specification) -> Any:
    shelf = f"grammar {specification.name}"
    rows = kept(shelf, repr(specification), lambda: _build(specification))
    tables = yacc.LRTable()
    tables.lr_action, tables.lr_goto = (dict(enumerate(part)) for part in rows)
    return tables


def _build(specification: Specification) -> list[Any]:
    name, start, precedence, shifts, productions = specification
    used = {symbol for _, symbols in productions for symbol in symbols if symbol.isupper()}
    grammar = yacc.Grammar(sorted(used))
    for level, (associativity, *terminals) in enumerate(precedence, 1):
        for symbol in terminals:
            grammar.set_precedence(symbol, associativity, level)
    for line, (left, symbols) in enumerate(productions):
        grammar.add_production(left, list(symbols), line=line)
    grammar.set_start(start)
    for symbol, _ in grammar.undefined_symbols():
        raise DefinitionError(f"grammar '{name}' uses '{symbol}', which has no production")
    tables = yacc.LRGeneratedTable(grammar, "LALR")
    conflicts = [f"reduce {one} or {other}" for _, one, other in tables.rr_conflicts]
    if len(tables.sr_conflicts) != shifts:
        conflicts += [
            f"{choice} on '{token_kind(symbol)}' in state {state}"
            for state, symbol, choice in tables.sr_conflicts
        ] or [f"none, though {shifts} are declared"]
    if conflicts:
        raise DefinitionError(f"grammar '{name}' has conflicts:\n  " + "\n  ".join(conflicts))
    states = range(len(tables.lr_action))
    return [[tables.lr_action[s] for s in states], [tables.lr_goto[s] for s in states]]
