"""Rewrite each copy list as `let`s around its function.

    fun(x: int; y) { ... }    =>    let y = y in fun(x: int) { ... }

A `let` is all that function-local storage needs. It goes outside any `fix` or `<p>`, so that the
copies are made once, and not on each call or instantiation.
"""

from languages.f2c.forms import Expr, Let
from languages.f2c.stages.without_copy_lists import WITHOUT_COPY_LISTS
from languages.f2c.stages.without_procs import WITHOUT_PROCS
from languages.f2c.sugar import Copying
from languages.f2c.types import OMITTED
from nanopass import Pass, at, rule


class ExpandCopyLists(Pass, source=WITHOUT_PROCS, target=WITHOUT_COPY_LISTS):
    @rule
    def copying(self, e: Copying) -> Expr:
        result = e.body
        for copied in reversed(e.copies):
            with at(copied.span):
                result = Let(copied.name, OMITTED, copied, result)
        result.span = e.span
        return result
