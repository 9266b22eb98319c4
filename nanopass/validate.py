"""Check a program against its language, without looking twice at what a pass left alone."""

from collections.abc import Iterable, Iterator
from typing import Any

from nanopass.errors import Rejection
from nanopass.language import Language, Violation
from nanopass.limits import deeply
from nanopass.nodes import Form, N, Node, find, forms_in

# For each field: its name, what it may hold, and whether that is nodes, many, or perhaps None.
_Expectations = list[tuple[str, Any, bool, bool, bool]]
_expectations_by_shape: dict[object, dict[type, _Expectations]] = {}


@deeply
def validate(program: Node, language: Language) -> None:
    """Raise a `Violation` for the first rule of `language` that `program` breaks."""
    if not isinstance(program, language.root):
        found = type(program).__name__
        raise Violation(
            f"a program of '{language.name}' is a {language.root.__name__}, not {found}"
        )
    if foreign := program.form_bits & ~language.form_bits:
        first = find(program, *[form.cls for form in forms_in(foreign)])[0]
        raise Violation(f"the language '{language.name}' has no {type(first).__name__}", first)
    _check_fields(program, language, _expectations_by_shape.setdefault(language.shape, {}))
    for invariant in language.invariants:
        try:
            invariant.check(program)
        except Violation as violation:
            violation.rule = invariant.name
            raise
        except Rejection as rejection:  # a front end's checker, serving as an invariant
            broken = Violation(rejection.message, _node_at(program, rejection))
            broken.rule = invariant.name
            raise broken from None


def _node_at(program: Node, rejection: Rejection) -> Node | None:
    return next((n for n in find(program, Node) if n.span and n.span == rejection.span), None)


def _check_fields(node: Node, language: Language, known: dict[type, _Expectations]) -> None:
    """Every new node passes through here, so the loop is spelt out for speed."""
    shape = language.shape
    expectations = known.get(type(node))
    if expectations is None:
        expectations = known[type(node)] = _expectations(node.form, language)
    for name, sorts, holds_nodes, many, optional in expectations:
        value: Any = getattr(node, name)
        if many:
            for item in value:
                if not isinstance(item, sorts):
                    raise _misfit(node, name, item, sorts, language)
                if holds_nodes and item.valid_under is not shape:
                    _check_fields(item, language, known)
        elif isinstance(value, sorts):
            if holds_nodes and value.valid_under is not shape:
                _check_fields(value, language, known)
        elif value is not None or not optional:
            raise _misfit(node, name, value, sorts, language)
    node.valid_under = shape


def _expectations(form: Form, language: Language) -> _Expectations:
    return [
        (field.name, language.sorts_at(form, field), field.holds_nodes, field.many, field.optional)
        for field in form.fields
    ]


def _misfit(
    node: Node, name: str, item: object, sorts: tuple[type, ...], language: Language
) -> Violation:
    wanted = " or ".join(sort.__name__ for sort in sorts)
    place = f"{type(node).__name__}.{name}"
    return Violation(f"in '{language.name}', {place} is {wanted}, not {item!r}", node)


class Verdicts:
    """Remembers which functions passed one invariant, so that it checks only the changed ones.

    for function in verdicts.unchecked(program.functions, context=signatures):
        check(function)
    """

    def __init__(self) -> None:
        self._context: object = None
        self._token = object()

    def unchecked(self, units: Iterable[N], context: object = None) -> Iterator[N]:
        """Yield the units not yet passed. `context` is all else that the verdict depends on."""
        if context != self._context:
            self._context, self._token = context, object()
        token = self._token
        for unit in units:
            passed = vars(unit).setdefault("_passed", {})
            if passed.get(self) is not token:
                yield unit
                passed[self] = token
