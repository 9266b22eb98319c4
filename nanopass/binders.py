"""Free names, renaming and scope checks, all derived from the binders that forms declare."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from nanopass.fields import IN_ORDER, VARIABLE, Declares, FieldSpec, Refers
from nanopass.language import Invariant, Violation
from nanopass.nodes import Form, N, Node, find, forms_in, replace
from nanopass.validate import Verdicts

Renaming = Mapping[str, str]
Namer = Callable[[str, Node], str]
_Pairs = list[tuple[str, str]]  # old names and new, in order: one node may declare a name twice


def free_names(tree: Node, namespace: str = VARIABLE) -> dict[str, Node]:
    """The names that `tree` uses but does not bind, in order, each with its first user."""
    found: dict[str, Node] = {}

    def record(name: str, user: Node) -> str:
        found.setdefault(name, user)
        return name

    _ScopeWalk(namespace, _keep, record).start(tree)
    return found


def rename_free(tree: N, renaming: Renaming, namespace: str = VARIABLE) -> N:
    """Rename free names. The new names must not be bound inside `tree`."""
    return _ScopeWalk(namespace, _keep, lambda name, _: renaming.get(name, name)).start(tree)


def rename_bound(tree: N, new_name: Callable[[str], str], namespace: str = VARIABLE) -> N:
    """Rename each binder whose scope lies inside `tree`, and its uses with it."""
    return _ScopeWalk(namespace, lambda name, _: new_name(name), _keep).start(tree)


def declared_names(
    tree: Node | Sequence[Node], namespace: str = VARIABLE
) -> list[tuple[str, Node]]:
    """Every name declared anywhere in `tree`, with the node that declares it."""
    roots = [tree] if isinstance(tree, Node) else tree
    present = 0
    for root in roots:
        present |= root.form_bits
    declared = []
    for owner in find(roots, *_declarers(present, namespace)):
        for field in _plan(owner.form, namespace).binders:
            for name in field.items(owner):
                declared.append((name, owner))
    return declared


def well_scoped(namespace: str = VARIABLE) -> Invariant:
    def check(program: Node) -> None:
        for name, user in free_names(program, namespace).items():
            raise Violation(f"the {namespace} '{name}' is not in scope", user)

    return Invariant(f"{namespace}s-in-scope", f"Every {namespace} is used in its scope.", check)


def unique_names(within: type[Node], namespace: str = VARIABLE) -> Invariant:
    verdicts = Verdicts()

    def check(program: Node) -> None:
        for unit in verdicts.unchecked(find(program, within, skip=within)):
            seen: set[str] = set()
            for name, owner in declared_names(unit, namespace):
                if name in seen:
                    raise Violation(f"the {namespace} '{name}' is declared twice", owner)
                seen.add(name)

    text = f"No {namespace} is declared twice in one {within.__name__}."
    return Invariant(f"unique-{namespace}s", text, check)


def _keep(name: str, _: Node) -> str:
    return name


class _Plan(NamedTuple):
    """The fields of one form that matter to one namespace."""

    binders: list[FieldSpec]
    uses: list[FieldSpec]
    exported: list[FieldSpec]
    is_plain: bool  # it neither holds names nor opens a scope
    is_simple: bool  # it holds names, but its children are in its own scope and declare nothing
    declaring: list[FieldSpec]  # the fields whose names it, or its parent, brings into scope
    visited: list[FieldSpec]


@cache
def _plan(form: Form, namespace: str) -> _Plan:
    binders = [field for field in form.fields if Declares(namespace) in field.marks]
    uses = [field for field in form.fields if Refers(namespace) in field.marks]
    unscoped = [field for field in binders if field.name not in form.scope]
    exported = [field for field in form.fields if field in unscoped or field.name in form.exports]
    scoping = [f for f in form.fields if f.name in form.scope or IN_ORDER in f.marks]
    return _Plan(
        binders,
        uses,
        exported,
        is_plain=not (binders or uses or exported or scoping),
        is_simple=not scoping and not any(f.many or f.holds_nodes for f in [*uses, *exported]),
        declaring=[field for field in form.fields if field in scoping or field in exported],
        visited=[f for f in form.fields if f.holds_nodes or f in uses or f in binders],
    )


@cache
def _declarers(bits: int, namespace: str) -> list[type[Node]]:
    return [form.cls for form in forms_in(bits) if _plan(form, namespace).binders]


@cache
def _naming_bits(bits: int, namespace: str) -> int:
    plans = [(form, _plan(form, namespace)) for form in forms_in(bits)]
    return sum(form.bit for form, plan in plans if plan.binders or plan.uses)


class _ScopeWalk:
    """Visits a tree knowing what is in scope. `bind` names each binder, `free` each free use."""

    def __init__(self, namespace: str, bind: Namer, free: Namer) -> None:
        self.namespace = namespace
        self.bind = bind
        self.free = free
        self.visible: dict[str, list[str]] = {}  # each name's bindings, the innermost last
        self.relevant = 0

    def start(self, tree: N) -> N:
        self.relevant = _naming_bits(tree.form_bits, self.namespace)
        return self.visit(tree)

    def visit(self, node: N, given: _Pairs | None = None) -> N:
        """`given` holds the new names that the parent chose for what `node` declares to it."""
        if not node.form_bits & self.relevant:
            return node
        form = node.form
        plan = _plan(form, self.namespace)
        if plan.is_plain:
            return node.map_children(self.visit)
        if plan.is_simple:
            return self.visit_simple(node, plan, given)
        unused = iter(given or ())
        chosen = {field.name: self.choose(node, field, unused) for field in plan.declaring}
        changes: dict[str, Any] = {}
        for field in plan.visited:
            opened = [names for binder, over in form.scope.items() if field.name in over
                      for names in chosen[binder]]  # fmt: skip
            items = self.visit_field(node, field, chosen.get(field.name, []), opened)
            changes[field.name] = tuple(items) if field.many else items[0] if items else None
        return replace(node, **changes)

    def visit_simple(self, node: N, plan: _Plan, given: _Pairs | None) -> N:
        """Most nodes with names are variables and plain bindings, so they get a quicker way."""
        changes = {}
        for field in plan.uses:
            if (old := getattr(node, field.name)) is not None:
                bindings = self.visible.get(old)
                if (new := bindings[-1] if bindings else self.free(old, node)) != old:
                    changes[field.name] = new
        if given:
            named = [field for field in plan.exported if getattr(node, field.name) is not None]
            for field, (old, new) in zip(named, given, strict=True):
                if new != old:
                    changes[field.name] = new
        node = node.map_children(self.visit)
        return replace(node, **changes) if changes else node

    def choose(
        self, node: Node, field: FieldSpec, given: Iterator[tuple[str, str]]
    ) -> list[_Pairs]:
        """For each item of the field, the new names of those that it declares."""
        declared = [self.declared(node, field, item) for item in field.items(node)]
        if field in _plan(node.form, self.namespace).exported:
            return [[next(given, (name, name)) for name in names] for names in declared]
        return [[(name, self.bind(name, node)) for name in names] for names in declared]

    def declared(self, owner: Node, field: FieldSpec, item: Any) -> list[str]:
        if not field.holds_nodes:
            return [item] if field in _plan(owner.form, self.namespace).binders else []
        names: list[str] = []
        for inner in _plan(item.form, self.namespace).exported:
            for part in inner.items(item):
                names += self.declared(item, inner, part) if inner.holds_nodes else (part,)
        return names

    def visit_field(
        self, node: Node, field: FieldSpec, chosen: list[_Pairs], opened: list[_Pairs]
    ) -> list[Any]:
        for names in opened:
            self.enter(names)
        results, is_ordered = [], IN_ORDER in field.marks
        for index, item in enumerate(field.items(node)):
            if field.holds_nodes:
                results.append(self.visit(item, chosen[index] if chosen else None))
                if is_ordered and chosen[index]:
                    self.enter(chosen[index])
                    opened.append(chosen[index])
            elif chosen:
                [(_, new)] = chosen[index]
                results.append(new)
            else:
                bindings = self.visible.get(item)
                results.append(bindings[-1] if bindings else self.free(item, node))
        for names in opened:
            for old, _ in names:
                self.visible[old].pop()
        return results

    def enter(self, names: _Pairs) -> None:
        for old, new in names:
            self.visible.setdefault(old, []).append(new)
