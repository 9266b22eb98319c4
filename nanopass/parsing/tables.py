"""Build LALR tables with PLY, and keep them in the user's cache so that a start builds none."""

import contextlib
import json
import os
import zlib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ply import yacc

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
    key = json.dumps(specification)
    path = _cache_folder() / f"{specification.name}-{zlib.crc32(key.encode()):08x}.json"
    rows = _read(path, key)
    if rows is None:
        rows = _build(specification)
        _write(path, json.dumps([key, *rows]))
    tables = yacc.LRTable()
    tables.lr_action, tables.lr_goto = (dict(enumerate(part)) for part in rows)
    return tables


def _cache_folder() -> Path:
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(root, "stepwell")


def _read(path: Path, key: str) -> list[Any] | None:
    try:
        stored_key, actions, gotos = json.loads(path.read_bytes())
    except (OSError, ValueError, TypeError):
        return None
    return [actions, gotos] if stored_key == key else None


def _write(path: Path, text: str) -> None:
    """Without a writable cache, starts are only slower."""
    if path.is_absolute():
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix(f".{os.getpid()}")
            partial.write_text(text, "utf-8")
            partial.replace(path)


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
