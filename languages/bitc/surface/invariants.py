"""What the parser guarantees beyond the grammar of the forms."""

from languages.bitc.declarations import Data, Item, Kind, Program
from languages.bitc.expressions import ArrayOf, Begin, Char, Float, Leg, LetRec, SizeOf
from languages.bitc.literals import FLOAT_LITERAL, MAX_CODE_POINT
from languages.bitc.sugar import And, LocalDefine, Or, Tuple
from nanopass import Node, Verdicts, Violation, find, invariant

_literals, _shapes = Verdicts(), Verdicts()


@invariant
def valid_literals(program: Node) -> None:
    """Each float and character is one that the lexer accepts."""
    for part in _literals.unchecked(find(program, Item, skip=Item) or [program]):
        for literal in find(part, Float, Char):
            if isinstance(literal, Float) and not FLOAT_LITERAL.fullmatch(literal.digits):
                raise Violation("this is no float literal", literal)
            if isinstance(literal, Char) and not 0 <= literal.code <= MAX_CODE_POINT:
                raise Violation("this is no code point", literal)


@invariant
def complete_forms(program: Program) -> None:
    """No form lacks a part that it needs, and a local `def` has a form after it in its block."""
    for item in _shapes.unchecked(find(program, Item, skip=Item)):
        for form in find(item, ArrayOf, Leg, LetRec, SizeOf, And, Or, Tuple):
            if len(form.children()) < (2 if isinstance(form, Leg | LetRec) else 1):
                raise Violation("this form needs more parts", form)
        if definitions := find(item, LocalDefine):
            placed = {form for block in find(item, Begin) for form in block.effects}
            for stray in (each for each in definitions if each not in placed):
                raise Violation("this definition has nothing to scope over", stray)
        if isinstance(item, Data):
            names = [constructor.name for constructor in item.constructors]
            if item.only_declared or item.kind is Kind.OBJECT:
                is_complete = not names
            else:
                is_sum = item.kind in (Kind.UNION, Kind.REPR)
                is_complete = bool(names) if is_sum else len(names) == 1
            if not is_complete:
                raise Violation(f"these are not the constructors of a {item.kind.value}", item)
