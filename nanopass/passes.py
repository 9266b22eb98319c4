"""Passes: rewrites from one language to another that spell out only the forms that change.

    class LowerLogic(Pass, source=RESOLVED, target=WITHOUT_LOGIC):
        @rule
        def conjunction(self, e: And) -> Expr:
            return If(e.left, e.right, Bool(False))

A rule applies to the form, sort or union that its parameter is annotated with; the most specific
rule wins. Where the node is an item of a sequence, a rule may return a list to put in its place.
Each run gets a new instance, so a pass may keep its working state on `self`.
"""

import sys
from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, NamedTuple, TypeVar, get_args

from nanopass.errors import DefinitionError, Note, diagnostic
from nanopass.generate import map_all
from nanopass.language import Language
from nanopass.names import NameSupply
from nanopass.nodes import N, Node, bits_of, forms_in
from nanopass.options import Options
from nanopass.source import Span, here

F = TypeVar("F", bound=Callable[..., object])


def rule(method: F) -> F:
    """Mark a bottom-up rule: the node it receives has had its children rewritten."""
    vars(method)["children_first"] = True
    return method


def top_down(method: F) -> F:
    """Mark a rule that receives its node untouched, and rewrites the children as it sees fit."""
    vars(method)["children_first"] = False
    return method


class _Rule(NamedTuple):
    method: Callable[[Any, Any], Any] | None
    children_first: bool


class Pass:
    """The base of all passes. Besides `source` and `target`, a subclass may name `consumes`:

    removed forms or sorts that need no rule, because the rules of their parents deal with them.
    """

    source: ClassVar[Language]
    target: ClassVar[Language]
    _rules: ClassVar[dict[type[Node], _Rule]]
    _interest: ClassVar[int]
    _consumed: ClassVar[tuple[type[Node], ...]] = ()

    def __init_subclass__(
        cls,
        source: Language | None = None,
        target: Language | None = None,
        consumes: Iterable[type[Node]] = (),
    ) -> None:
        cls._consumed = (*cls._consumed, *consumes)
        if source is None and not hasattr(cls, "source"):
            return  # a base class for passes
        if source is not None:
            cls.source, cls.target = source, target or source
        cls._rules = _collect_rules(cls)
        cls._interest = sum(form.form.bit for form in cls._rules)
        if cls.run is Pass.run:
            _check_coverage(cls)
        for unit in cls.source.units:
            cls._rules.setdefault(unit, _Rule(None, True))

    options: Options
    warnings: list[str]
    names: NameSupply  # for the function being rewritten, or else the whole program

    @classmethod
    def apply(
        cls, program: Node, options: Options | None = None, warnings: list[str] | None = None
    ) -> Node:
        """Run the pass once, without validating its output."""
        instance = cls()
        instance.options = options or Options()
        instance.warnings = [] if warnings is None else warnings
        instance.names = NameSupply(program)
        here.span = program.span
        return instance.run(program)

    def run(self, program: Any) -> Node:
        """Apply the rules. A pass that is no tree rewrite, such as a parser, overrides this."""
        result: Node = self.rewrite(program)
        return result

    def rewrite(self, node: N) -> N:
        """Apply the rules throughout `node`."""
        if not node.form_bits & self._interest:
            return node
        found = self._rules.get(type(node))
        if found is None:
            return node.map_children(self.rewrite)
        outer_span, outer_names = here.span, self.names
        here.span = node.span or outer_span
        if node.form.unit:
            self.names = NameSupply(node)
        if found.children_first:
            node = node.map_children(self.rewrite)
        if found.method:
            node = found.method(self, node)
        # Not restored after an exception, so that a crash is reported where it happened.
        here.span, self.names = outer_span, outer_names
        return node

    def rewrite_all(self, nodes: Sequence[N]) -> tuple[N, ...]:
        """Rewrite each node, splicing in the lists that rules return."""
        return map_all(nodes, self.rewrite)

    def descend(self, node: N) -> N:
        """Rewrite the children of `node` only: the default traversal."""
        return node.map_children(self.rewrite)

    def into(self, sort: type[N], node: Node) -> N:
        """Like `rewrite`, where the result belongs to another sort."""
        result = self.rewrite(node)
        if not isinstance(result, sort):
            raise TypeError(f"{node!r} became {result!r}, which is no {sort.__name__}")
        return result

    def all_into(self, sort: type[N], nodes: Sequence[Node]) -> tuple[N, ...]:
        """Like `rewrite_all`, where the results belong to another sort."""
        results = map_all(nodes, self.rewrite)
        for result in results:
            if not isinstance(result, sort):
                raise TypeError(f"a rule returned {result!r}, which is no {sort.__name__}")
        return results

    def fresh(self, hint: str = "t") -> str:
        """A name that the function being rewritten does not use yet."""
        return self.names.fresh(hint)

    def warn(self, message: str, span: Span | None = None, notes: Sequence[Note] = ()) -> None:
        self.warnings.append(diagnostic("warning", message, span or here.span, notes))


class Check(Pass):
    """A pass that changes nothing: it accepts the program, warns, or raises a `Rejection`."""

    def run(self, program: Any) -> Node:
        self.check(program)
        unchanged: Node = program
        return unchanged

    def check(self, program: Any) -> None:
        """Apply the rules for their errors alone. Override this to check in another way."""
        self.rewrite(program)


def _collect_rules(cls: type[Pass]) -> dict[type[Node], _Rule]:
    by_sort: dict[type, Any] = {}
    bases = [base for base in reversed(cls.__mro__) if base not in (object, Pass)]
    members = {name: each for base in bases for name, each in vars(base).items()}
    for name, method in members.items():
        if not hasattr(method, "children_first"):
            continue
        for sort in _subject_of(method, f"rule '{name}' of {cls.__name__}"):
            if sort in by_sort:
                raise DefinitionError(f"{cls.__name__} has two rules for {sort.__name__}")
            if not cls.source.form_bits & bits_of(sort):
                raise DefinitionError(
                    f"rule '{name}' of {cls.__name__} can never apply:"
                    f" the language '{cls.source.name}' has no {sort.__name__}"
                )
            by_sort[sort] = method
    rules = {}
    for form in forms_in(cls.source.form_bits & bits_of(tuple(by_sort))):
        method = next(by_sort[sort] for sort in form.cls.__mro__ if sort in by_sort)
        rules[form.cls] = _Rule(method, method.children_first)
    return rules


def _subject_of(method: Any, title: str) -> tuple[type, ...]:
    parameters = method.__code__.co_varnames[: method.__code__.co_argcount]
    subject = method.__annotations__.get(parameters[1]) if len(parameters) == 2 else None
    if isinstance(subject, str):
        subject = eval(subject, vars(sys.modules[method.__module__]))
    sorts = get_args(subject) or (subject,)
    if not all(isinstance(sort, type) and issubclass(sort, Node) for sort in sorts):
        raise DefinitionError(
            f"{title} must take self and one node, annotated with the form that it rewrites"
        )
    return sorts


def _check_coverage(cls: type[Pass]) -> None:
    handled = cls.target.form_bits | cls._interest | bits_of(cls._consumed)
    for form in [each.cls for each in forms_in(cls.source.form_bits & ~handled)]:
        if not _is_part_of_rewritten_forms(cls, form):
            name = form.__name__
            raise DefinitionError(
                f"{cls.__name__} has no rule for {name}. The language '{cls.target.name}' has no"
                f" {name}, so the pass must say what each one becomes. Add a method like this:\n"
                f"    @rule\n    def {form.form.tag.replace('-', '_') or 'part'}_rule"
                f"(self, node: {name}) -> ...:"
            )


def _is_part_of_rewritten_forms(cls: type[Pass], part: type[Node]) -> bool:
    """Whether `part`, like a parameter or a case arm, is only ever a fixed piece of such forms."""
    holders = [
        (owner, field)
        for owner in cls.source.forms
        for field in owner.form.fields
        if issubclass(part, field.types)
    ]
    return bool(holders) and all(
        field.types == (part,) and (owner in cls._rules or owner not in cls.target.forms)
        for owner, field in holders
    )
