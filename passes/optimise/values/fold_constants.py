"""Compute what depends only on known values, and take the branches that they decide.

    (let n i64 (i64 6))
    (let big bool (gt n (i64 5)))        =>    (return (i64 36))
    (let square i64 (mul n n))
    (if big [(return square)] [...])

Known values include data built in this function, whose variant and members can be read off. What
would trap, such as a division by zero, is left to trap at run time.
"""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.boxed import BOXED
from languages.core.flow import Branch, chosen_case
from languages.core.forms import Operator
from languages.core.types import U8, ArrayType
from nanopass import replace
from passes.optimise.forward import ForwardPass
from passes.optimise.values import algebra


class FoldConstants(ForwardPass, source=BOXED):
    def simple(self, s: f.Stmt) -> f.Stmt:
        if isinstance(s, (f.Let, f.Do)):
            value = self.fold(s.value)
            return s if value is s.value else replace(s, value=value)
        if isinstance(s, f.Assign):
            return replace(s, place=self.place(s.place))
        return s

    def fold(self, e: f.Expr) -> f.Expr:
        match e:
            case f.Primitive():
                return algebra.primitive(e, self.types.of, self.facts.definition)
            case f.Convert():
                return algebra.conversion(e, self.types.of)
            case f.Field() | f.Element() | f.Deref():
                e = self.place(e)
                known = self.contents(e)
                return known if isinstance(known, f.Atom) and self.is_short(known) else e
            case f.Length():
                return self.length(self.facts.definition(e.subject)) or e
            case f.AddressOf() | f.SliceOf():
                return replace(e, place=self.place(e.place))
        return e

    def is_short(self, e: f.Atom) -> bool:
        return isinstance(e, f.Var) or self.facts.is_fixed(e)

    def place(self, e: f.Expr) -> f.Expr:
        """Go straight to where a known address points, unless finding it again is work."""
        if isinstance(e, f.Field | f.Element):
            return replace(e, subject=self.place(e.subject))
        made = self.facts.definition(e.pointer) if isinstance(e, f.Deref) else None
        return made.place if isinstance(made, f.AddressOf) and self.stays(made.place) else e

    def stays(self, place: f.Expr) -> bool:
        """Whether it is always the same place, at a fixed distance from a global or a pointer."""
        while isinstance(place, f.Field):
            place = place.subject
        if isinstance(place, f.Deref):
            return self.facts.is_fixed(place.pointer)
        return isinstance(place, f.GlobalVar)

    def contents(self, e: f.Expr) -> f.Expr | None:
        """The atom at a place, or the expression that built what is there."""
        match e:
            case f.Deref(pointer) if isinstance(cell := self.facts.definition(pointer), f.Static):
                return cell.value
            case f.Field(subject) if isinstance(whole := self.built(subject), f.Construct):
                members = self.whole.data_named[whole.data].variant[whole.variant].arguments
                for member, value in zip(members, whole.values, strict=True):
                    is_wanted = whole.variant == e.variant and member.name == e.member
                    if is_wanted and member.bits is None:
                        return value
            case f.Element(subject, f.Int(_, index)):
                array = self.built(subject)
                if isinstance(array, f.ArrayOf) and 0 <= index < len(array.values):
                    return array.values[index]
            case f.Atom():
                return e
        return None

    def built(self, e: f.Expr) -> f.Expr | None:
        known = self.contents(e)
        return known and self.facts.definition(known)

    def length(self, made: f.Expr) -> f.Expr | None:
        word = self.whole.word
        match made:
            case f.NewVector():
                return made.length
            case f.String():
                return f.Int(word, len(made.text.encode() if made.element is U8 else made.text))
            case f.SliceOf() if isinstance(array := self.types.of(made.place), ArrayType):
                return f.Int(word, array.length)
        return None

    def decide(self, s: Branch) -> Branch | Sequence[f.Stmt]:
        if isinstance(s, f.Switch):
            s = replace(s, subject=self.place(s.subject))
            match self.built(s.subject):
                case f.Int(_, key) | f.Construct(_, key):
                    return chosen_case(s, key).body
            return s.cases[0].body if len(s.cases) == 1 else s
        match self.facts.definition(s.test):
            case f.Bool(value):
                return s.then if value else s.otherwise
            case f.Primitive(Operator.NOT, [operand]):
                return self.decide(f.If(self.facts.operand(operand), s.otherwise, s.then))
        return s

    def assume(self, s: Branch, index: int) -> None:
        if isinstance(s, f.If) and isinstance(s.test, f.Var):
            self.facts.learn(self.facts.equal, self.facts.key(s.test), f.Bool(index == 0))
