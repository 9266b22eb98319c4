"""Check that each switch has a leg for every value.

    switch l = light case Red in 0 case Green in 1    =>    error: no leg for Amber

So a switch never fails at run time, and its last leg needs no test.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Kind, Program
from languages.bitc.display import show_name
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from nanopass import Check, Rejection, rule


class CheckSwitches(Check, source=RESOLVED):
    def check(self, program: Program) -> None:
        self.directory = directory_of(program)
        self.rewrite(program)

    @rule
    def switch(self, e: x.Switch) -> x.Expr:
        labels = [label for leg in e.legs for label in leg.labels]
        owners = {self.directory.owners[each.name] for each in labels if isinstance(each, x.Tag)}
        for leg in e.legs:
            if len({isinstance(label, x.Tag) for label in leg.labels}) > 1:
                raise Rejection("a leg has constructors or literals, but not both", leg.span)
        if e.otherwise is None and len(owners) <= 1:  # inference explains a mix of unions
            if missing := self.missing(labels):
                raise Rejection(f"this switch has no leg for {missing}, and no 'otherwise'")
        elif e.otherwise is None and all(owner.kind is Kind.EXCEPTION for owner in owners):
            raise Rejection("this switch has no leg for other exceptions, and no 'otherwise'")
        return e

    def missing(self, labels: list[x.Tag | x.Integer | x.Char | x.Boolean]) -> str:
        if tags := [label.name for label in labels if isinstance(label, x.Tag)]:
            data = self.directory.owners[tags[0]]
            if data.kind is Kind.EXCEPTION:
                return "other exceptions"
            return ", ".join(show_name(name) for name in data.constructor if name not in tags)
        if truths := {label.value for label in labels if isinstance(label, x.Boolean)}:
            return "" if len(truths) == 2 else str(not truths.pop()).lower()
        return "the other values" if labels else "any value"
