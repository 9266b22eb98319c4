"""Check a program against its language, without looking twice at what a pass left alone."""

from collections.abc import Iterable, Iterator
from functools import cache

from nanopass.errors import Rejection
from nanopass.language import Language, Violation
from nanopass.limits import deeply
from nanopass.nodes import Form, N, Node, find, forms_in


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
    _check_fields(program, language)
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


def _check_fields(node: Node, language: Language) -> None:
    shape = language.shape
    for name, sorts, many, optional in _expectations(node.form, language):
        value = getattr(node, name)
        if value is None and optional:
            continue
        for item in value if many else (value,):
            if not isinstance(item, sorts):
                wanted = " or ".join(sort.__name__ for sort in sorts)
                place = f"{type(node).__name__}.{name}"
                raise Violation(f"in '{language.name}', {place} is {wanted}, not {item!r}", node)
            if isinstance(item, Node) and item.valid_under is not shape:
                _check_fields(item, language)
    node.valid_under = shape


@cache
def _expectations(form: Form, language: Language) -> list[tuple[str, tuple[type, ...], bool, bool]]:
    return [
        (field.name, language.sorts_at(form, field), field.many, field.optional)
        for field in form.fields
    ]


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
