"""LALR parsers, built on `ply.yacc`.

    grammar = Grammar("toy", start="expr")
    grammar.forward("expr : atom", "atom : '(' expr ')'")

    @grammar.rule("expr : NAME '(' expr,* ')'")
    def call(name: str, arguments: list[Expr]) -> Expr:
        return Call(name, arguments)

A quoted word is matched and dropped; in double quotes it is passed to the function, as tokens in
capitals and other symbols are. After a symbol, `?` gives it or None, `*` and `+` give a list, and
`,*` and `,+` a list separated by commas. A production may end in `%prec WORD`.
"""

import copy
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from types import SimpleNamespace
from typing import Any, NamedTuple, TypeVar

from ply import yacc

from nanopass.errors import Rejection
from nanopass.limits import MAX_NESTING
from nanopass.parsing.lexicon import Token
from nanopass.parsing.tables import END, Specification, load_tables, terminal, token_kind
from nanopass.source import Source, Span, here

F = TypeVar("F", bound=Callable[..., object])
T = TypeVar("T")

_SUFFIX = re.compile(r"""(\w+|'.+'|".+")(\?|,?[*+])""")
_MOST_EXPECTED = 6


class _Production(NamedTuple):
    name: str
    symbols: list[str]
    passed: list[int]  # the positions whose values the action receives
    action: Callable[..., object]


class Grammar:
    def __init__(
        self,
        name: str,
        *,
        start: str,
        precedence: Sequence[tuple[str, ...]] = (),
        shifts: int = 0,
    ) -> None:
        """`precedence` is as in yacc, loosest first: `[("left", "+", "-"), ("left", "*")]`.

        `shifts` is the exact number of conflicts left for shifting to settle; explain them there.
        """
        self._name = name
        self._start = start
        self._precedence = [[row[0], *map(terminal, row[1:])] for row in precedence]
        self._shifts = shifts
        self._productions: list[_Production] = []
        self._repetitions: set[str] = set()

    def rule(self, *productions: str) -> Callable[[F], F]:
        """Declare productions, and the function that builds their value."""

        def declare(action: F) -> F:
            for production in productions:
                name, _, *words = production.split()
                count = words.index("%prec") if "%prec" in words else len(words)
                symbols = [self._symbol(word) for word in words[:count]]
                if count < len(words):
                    symbols += ["%prec", terminal(words[-1].strip("'"))]
                passed = [i for i in range(count) if not words[i][0] == words[i][-1] == "'"]
                self._productions.append(_Production(name, symbols, passed, action))
            return action

        return declare

    def forward(self, *productions: str) -> None:
        """Declare productions whose value is that of their one unquoted symbol, if any."""
        self.rule(*productions)(lambda value=None: value)

    def parse(self, source: Source, tokens: Iterable[Token], result: type[T]) -> T:
        """Parse all the tokens, whose value must be a `result`."""
        outer = here.span
        try:
            value = _Run(self._parser, source, iter(tokens)).parse()
        finally:
            here.span = outer
        if not isinstance(value, result):
            raise TypeError(f"grammar '{self._name}' built {value!r}, not a {result.__name__}")
        return value

    def _symbol(self, word: str) -> str:
        if repeated := _SUFFIX.fullmatch(word):
            return self._repetition(repeated[1], repeated[2])
        if word[0] in "'\"":
            return terminal(word[1:-1])
        return terminal(word) if word.isupper() else word

    def _repetition(self, item: str, suffix: str) -> str:
        name = f"{self._symbol(item)}_{suffix.encode().hex()}_repeated"
        if name not in self._repetitions:
            self._repetitions.add(name)
            item = f'"{item[1:-1]}"' if item[0] == "'" else item
            if suffix == "?":
                self.forward(f"{name} :", f"{name} : {item}")
            elif suffix.endswith("*"):
                self.rule(f"{name} :")(list)
                self.forward(f"{name} : {item}{suffix[:-1]}+")
            else:
                separator = "','" if suffix == ",+" else ""
                self.rule(f"{name} : {item}")(lambda first: [first])
                self.rule(f"{name} : {name} {separator} {item}")(_append)
        return name

    @cached_property
    def _parser(self) -> Any:
        rules = [(each.name, each.symbols) for each in self._productions]
        tables = load_tables(
            Specification(self._name, self._start, self._precedence, self._shifts, rules)
        )
        tables.lr_productions = [None, *map(_reducer, self._productions)]  # 0 is PLY's own start
        return yacc.LRParser(tables, None)


def _append(items: list[T], item: T) -> list[T]:
    items.append(item)
    return items


def _reducer(production: _Production) -> Any:
    """What PLY calls on a reduction: it runs the action with `here` on the matched text."""
    name, symbols, passed, action = production

    def reduce(matched: Any) -> None:
        result, *parts = matched.slice
        spans = [part.span for part in parts if part.span]
        result.span = Span(spans[0].source, spans[0].start, spans[-1].end) if spans else None
        here.span = result.span or here.span
        result.value = action(*[parts[index].value for index in passed])

    length = symbols.index("%prec") if "%prec" in symbols else len(symbols)
    return SimpleNamespace(name=name, len=length, callable=reduce)


class _Run:
    """One parse: feeds tokens to PLY and words its complaints."""

    def __init__(self, parser: Any, source: Source, tokens: Iterator[Token]) -> None:
        self.parser = copy.copy(parser)  # making a new one would scan the whole table
        self.parser.errorfunc = self.reject
        self.tokens = tokens
        self.last = Span(source, 0, 0)

    def parse(self) -> object:
        here.span = self.last
        return self.parser.parse(lexer=self)

    def token(self) -> Any:
        token = next(self.tokens, None)
        if token is None:
            return None
        if len(self.parser.statestack) > MAX_NESTING:
            raise Rejection(f"this nests deeper than the limit of {MAX_NESTING:,}", token.span)
        self.last = token.span
        return SimpleNamespace(type=terminal(token.kind), value=token.value, span=token.span)

    def reject(self, token: Any) -> None:
        source, start, end = span = self.last
        if token is None:
            found, span = "end of the file", Span(source, end, end)
        else:
            text = source.text[start:end].strip()
            found = f"'{text[:40]}'" if text and "\n" not in text else _title(token.type)
        expected = sorted(
            _title(symbol)
            for symbol in self.parser.action[self.parser.statestack[-1]]
            if self.can_shift(symbol)
        )
        hint = f"; expected {' or '.join(expected)}" if 0 < len(expected) <= _MOST_EXPECTED else ""
        raise Rejection(f"unexpected {found}{hint}", span)

    def can_shift(self, symbol: str) -> bool:
        """LALR tables reduce on tokens that then fail, so follow the reductions to find out."""
        states = list(self.parser.statestack)
        while (action := self.parser.action[states[-1]].get(symbol)) is not None and action < 0:
            production = self.parser.productions[-action]
            del states[len(states) - production.len :]
            states.append(self.parser.goto[states[-1]][production.name])
        return action is not None


def _title(symbol: str) -> str:
    if symbol == END:
        return "the end of the file"
    kind = token_kind(symbol)
    return kind.lower().replace("_", " ") if kind.isupper() else f"'{kind}'"
