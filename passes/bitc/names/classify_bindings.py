"""Mark the term bindings: those that the value restriction lets inference generalise.

    let same = lambda(x) x; cell = dup(nil) in ...
        =>    (let [(same (lambda [x] x) :term) (cell (dup nil))] ...)

A term binding means what its initialiser would mean at each use, so it can have many types. Any
other is one location, with one type; or a cell could be written at one type and read at another.
"""

from languages.bitc import expressions as x
from languages.bitc.declarations import Define, Program, Theorem
from languages.bitc.late_forms import Builtin, Construct, Global
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.leg_fields import WITH_LEG_FIELDS
from languages.bitc.types import FunctionType, Type
from nanopass import Pass, find, replace, top_down


class ClassifyBindings(Pass, source=WITH_LEG_FIELDS):
    @top_down
    def program(self, program: Program) -> Program:
        self.directory = directory_of(program)
        proclaimed = self.directory.proclaimed.values()
        self.locations = {each.name for each in proclaimed if _has_mutable(each.type)}  # globals
        return self.descend(program)

    @top_down
    def definition(self, item: Define | Theorem) -> Define | Theorem:
        roots = [x.root_of(assignment.place) for assignment in find(item, x.Assign)]
        self.assigned = {root.name for root in roots if isinstance(root, x.Var)}
        self.terms: set[str] = set()  # locals
        item = self.descend(item)
        if isinstance(item, Theorem):
            return item
        if item.name in self.locations or _has_mutable(item.type) or not self.is_value(item.value):
            if item.name not in self.directory.method_traits:
                self.locations.add(item.name)
            return item
        return replace(item, term=True)

    @top_down
    def let(self, e: x.Let | x.LetRec) -> x.Expr:
        bindings = [self.descend(binding) for binding in e.bindings]
        terms = [binding.name for binding in bindings if self.is_term(binding)]
        if isinstance(e, x.Let) or len(terms) == len(bindings):
            self.terms.update(terms)
        bindings = [replace(each, term=each.name in self.terms) for each in bindings]
        return replace(e, bindings=bindings, body=self.rewrite(e.body))

    def is_term(self, binding: x.Binding) -> bool:
        is_location = binding.name in self.assigned or _has_mutable(binding.type)
        return not is_location and self.is_value(binding.value)

    def is_value(self, e: x.Expr) -> bool:
        match e:
            case x.Literal() | x.Lambda() | Builtin():
                return True
            case x.Var():
                return e.name in self.terms
            case Global():
                return e.name not in self.locations
            case x.Qualified():
                return self.is_value(e.value)
            case x.Let() | x.LetRec():
                return all(binding.term for binding in e.bindings) and self.is_value(e.body)
            case Construct() if self.has_mutable_field(e.constructor):
                return False
            case Construct() | x.ArrayOf():
                return False not in [self.is_value(value) for value in e.values]
        return _is_arithmetic(e)

    def has_mutable_field(self, constructor: str) -> bool:
        legs = self.directory.owners[constructor].constructors
        return any(_is_mutable(field.type) for leg in legs for field in leg.fields)


def _is_mutable(type_: Type) -> bool:
    is_aggregate = type_.name in ("array", "pair")
    return type_.name == "mutable" or (is_aggregate and any(map(_is_mutable, type_.arguments)))


def _has_mutable(type_: Type) -> bool:
    return any(part.name == "mutable" for part in find(type_, Type, skip=FunctionType))


def _is_arithmetic(e: x.Expr) -> bool:
    """Whether `e` is `+`, `-` and `*` over literals."""
    match x.unqualified(e):
        case x.Integer() | x.Float():
            return True
        case x.Apply(Global("+" | "-" | "*"), [left, right]):
            return _is_arithmetic(left) and _is_arithmetic(right)
    return False
