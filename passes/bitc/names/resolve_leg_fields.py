"""Tie each selection from a switch's variable to the constructor of its leg.

    switch c = items case cons in c.car    =>    switch c = items case cons in (field c cons car)

In such a leg the variable has a type with no name, and so may not be passed on. Once its few
allowed uses are spelt out, it can have the plain type of the subject, and inference needs no more.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc.declarations import Constructor, Field, Kind, Program
from languages.bitc.display import show_name
from languages.bitc.late_forms import FieldOf
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from languages.bitc.resolved.saturated import SATURATED
from nanopass import Pass, Rejection, at, did_you_mean, replace, top_down


class ResolveLegFields(Pass, source=SATURATED, target=WITH_LEG_FIELDS):
    @top_down
    def program(self, program: Program) -> Program:
        self.directory = directory_of(program)
        self.legs: dict[str, list[str]] = {}  # the constructors that each variable may be of here
        return self.descend(program)

    @top_down
    def switch(self, e: x.Switch) -> x.Expr:
        subject = e.subject if isinstance(e.subject, x.Var) else self.rewrite(e.subject)
        legs = []
        for leg in e.legs:
            if tags := [label.name for label in leg.labels if isinstance(label, x.Tag)]:
                with at(leg.span):
                    self.check_alike(tags)
                self.legs[e.variable.name] = list(dict.fromkeys(tags))
            legs.append(self.descend(leg))
            self.legs.pop(e.variable.name, None)
        otherwise = e.otherwise and self.rewrite(e.otherwise)
        return replace(e, subject=subject, legs=legs, otherwise=otherwise)

    def constructors(self, tags: Sequence[str]) -> list[Constructor]:
        return [self.directory.owners[tag].constructor[tag] for tag in tags]

    def check_alike(self, tags: Sequence[str]) -> None:
        first, *others = self.constructors(tags)
        for other in others if self.directory.owners[first.name].kind is Kind.UNION else ():
            if list(map(_outline, other.fields)) != list(map(_outline, first.fields)):
                names = f"'{show_name(first.name)}' and '{show_name(other.name)}'"
                raise Rejection(f"{names} can share a leg only if they have identical fields")

    @top_down
    def selection(self, e: x.Select) -> x.Expr:
        if not (isinstance(e.subject, x.Var) and e.subject.name in self.legs):
            return self.descend(e)
        tags = self.legs[e.subject.name]
        data, constructors = self.directory.owners[tags[0]], self.constructors(tags)
        if data.kind is Kind.EXCEPTION and len(tags) > 1:
            raise Rejection("a leg that catches several exceptions sees none of their fields")
        for constructor in constructors:
            if e.name not in constructor.field:
                if data.tested_by(e.name):
                    return e
                hint = did_you_mean(e.name, list(constructor.field))
                raise Rejection(f"'{show_name(constructor.name)}' has no field '{e.name}'{hint}")
        fixing = [each.name for each in constructors if each.field[e.name].fixed is not None]
        return FieldOf(e.subject, (fixing or tags)[0], e.name)  # so that it stays read-only

    @top_down
    def throw(self, e: x.Throw) -> x.Expr:
        tags = self.legs.get(e.value.name) if isinstance(e.value, x.Var) else None
        is_caught = tags and self.directory.owners[tags[0]].kind is Kind.EXCEPTION
        return e if is_caught else self.descend(e)

    @top_down
    def variable(self, e: x.Var) -> x.Expr:
        if e.name in self.legs:
            raise Rejection(
                f"in this leg '{show_name(e.name)}' is no value: select a field from it,"
                " or switch on it"
            )
        return e


def _outline(field: Field) -> tuple[object, ...]:
    return field.name, field.type, field.bits, field.fixed
