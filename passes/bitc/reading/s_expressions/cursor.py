"""A cursor over the tokens between two brackets of an S-expression."""

from collections.abc import Callable
from typing import TypeVar

from languages.bitc.expressions import Integer, Literal, String
from languages.bitc.surface.tokens import Group, Keyword, Word
from nanopass import Rejection, Span, at
from nanopass.source import here

T = TypeVar("T")
Token = Word | Keyword | Group | Literal


class Cursor:
    def __init__(self, group: Group, position: int = 0) -> None:
        self.group = group
        self.position = position

    def peek(self, ahead: int = 0) -> Token | None:
        index = self.position + ahead
        return self.group.tokens[index] if index < len(self.group.tokens) else None

    def word_ahead(self, ahead: int = 0) -> str | None:
        token = self.peek(ahead)
        return token.text if isinstance(token, Word) else None

    def sees(self, punctuation: str, ahead: int = 0) -> bool:
        token = self.peek(ahead)
        return isinstance(token, Keyword) and token.text == punctuation

    def sees_form(self, keyword: str) -> bool:
        """Whether `(keyword ...)` comes next."""
        token = self.peek()
        if not isinstance(token, Group):
            return False
        inner = Cursor(token)
        return inner.word_ahead() == keyword and not inner.sees(":", 1)

    def sees_type_variable(self) -> bool:
        return (self.word_ahead() or "").startswith("'")

    def has_commas(self) -> bool:
        return any(isinstance(each, Keyword) and each.text == "," for each in self.group.tokens)

    def sees_attached(self, square: bool = False) -> bool:
        token = self.peek()
        return isinstance(token, Group) and token.attached and token.square == square

    def skip(self, punctuation: str) -> bool:
        found = self.sees(punctuation)
        self.position += found
        return found

    def skip_word(self, word: str) -> bool:
        found = self.word_ahead() == word
        self.position += found
        return found

    def skip_docstring(self, unless_last: bool = False) -> None:
        """A string that nothing follows is a value, and so is one with a type or selection."""
        is_value = unless_last and (self.peek(1) is None or isinstance(self.peek(1), Keyword))
        self.position += isinstance(self.peek(), String) and not is_value

    def take(self, kind: type[T], wanted: str) -> T:
        token = self.peek()
        if not isinstance(token, kind):
            raise self.expected(wanted)
        self.position += 1
        return token

    def expect(self, punctuation: str) -> None:
        if not self.skip(punctuation):
            raise self.expected(f"'{punctuation}'")

    def expect_word(self, word: str) -> None:
        if not self.skip_word(word):
            raise self.expected(f"'{word}'")

    def word(self, wanted: str = "a name") -> str:
        if self.sees_type_variable():
            raise self.expected(wanted)
        return self.take(Word, wanted).text

    def name(self, wanted: str = "a name") -> str:
        """A name that may have dots."""
        words = [self.word(wanted)]
        while self.skip("."):
            words.append(self.word())
        return ".".join(words)

    def type_variable(self) -> str:
        if not self.sees_type_variable():
            raise self.expected("a type variable")
        return self.take(Word, "").text

    def integer(self) -> int:
        return self.take(Integer, "an integer").value

    def inside(self, read: Callable[["Cursor"], T], wanted: str = "'('") -> T:
        """Read the whole of the bracketed group that comes next."""
        token = self.peek()
        if isinstance(token, Group) and token.square:
            problem = "in an S-expression, '[' only indexes; a type is written as (vector T)"
            raise Rejection(problem, token.span)
        return read_all(self.take(Group, wanted), read)

    def form(self, read: Callable[["Cursor"], T]) -> T:
        """Read what follows the keyword of a form that `sees_form` has seen."""

        def after_keyword(inner: Cursor) -> T:
            inner.word()
            return read(inner)

        return self.inside(after_keyword)

    def list_of(self, read: Callable[["Cursor"], T], wanted: str = "'('") -> list[T]:
        """Read each element of the bracketed group that comes next."""
        return self.inside(lambda inner: inner.rest(read), wanted)

    def groups(self, read: Callable[["Cursor"], T]) -> list[T]:
        """Read bracketed groups, up to the end or to `(otherwise ...)`."""
        results = []
        while self.peek() and not self.sees_form("otherwise"):
            results.append(self.inside(read))
        return results

    def several(self, read: Callable[["Cursor"], T]) -> list[T]:
        """Like `rest`, where there must be at least one."""
        return [read(self), *self.rest(read)]

    def rest(self, read: Callable[["Cursor"], T], separator: str | None = None) -> list[T]:
        results: list[T] = []
        while self.peek():
            if separator and results:
                self.expect(separator)
            results.append(read(self))
        return results

    def rest_if_it_is(self, read: Callable[["Cursor"], T]) -> T | None:
        """What `read` makes of all the remaining tokens, if anything. None of them is taken."""
        trial = Cursor(self.group, self.position)
        try:
            result = read(trial)
        except Rejection:
            return None
        return None if trial.peek() else result

    def set_aside(self) -> "Cursor":
        """Skip the next token, and give a cursor that can read it later."""
        self.position += 1
        return Cursor(self.group, self.position - 1)

    def skip_rest(self) -> None:
        self.position = len(self.group.tokens)

    def span_from(self, first: Token | None) -> Span | None:
        """From the token `first` to the last one taken."""
        last = self.group.tokens[self.position - 1].span
        if first is None or first.span is None or last is None:
            return here.span
        return Span(last.source, first.span.start, last.end)

    def expected(self, wanted: str) -> Rejection:
        token, whole = self.peek(), self.group.span
        if token is None:
            closing = whole and Span(whole.source, whole.end - 1, whole.end)
            return Rejection(f"expected {wanted} before this bracket", closing)
        found = f", not '{token.text}'" if isinstance(token, Word | Keyword) else " here"
        return Rejection(f"expected {wanted}{found}", token.span)


def read_all(group: Group, read: Callable[[Cursor], T]) -> T:
    """`read` must take every token. The nodes that it builds get the group's span."""
    cursor = Cursor(group)
    with at(group.span):
        result = read(cursor)
    if cursor.peek():
        raise cursor.expected("']'" if group.square else "')'")
    return result
