"""Reject a number, string or list that is too large to build.

    main = 5000000000        error: this number is above the limit of 2,000,000

SIL counts in unary: the number n is a chain of n pairs, and `$n` makes n calls.
"""

from languages.sil.forms import List, Program, String
from languages.sil.stages.bounded import BOUNDED, MAX_LITERAL
from languages.sil.stages.closed import CLOSED
from languages.sil.stages.surface import numbers_in
from nanopass import Check, Note, Rejection, find

MAX_LENGTH = 100_000


class CheckLiterals(Check, source=CLOSED, target=BOUNDED):
    def check(self, program: Program) -> None:
        for literal, value in numbers_in(program):
            if value > MAX_LITERAL:
                problem = f"this number is above the limit of {MAX_LITERAL:,}"
                raise Rejection(problem, literal.span, [Note("SIL counts in unary")])
        lengths = [(e.span, len(e.text)) for e in find(program, String)]
        lengths += [(e.span, len(e.elements)) for e in find(program, List)]
        for span, length in lengths:
            if length > MAX_LENGTH:
                raise Rejection(f"this has more than the limit of {MAX_LENGTH:,} elements", span)
