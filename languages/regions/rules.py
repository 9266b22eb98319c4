"""The typing rules of regions: which must be equal, and which a statement relies on.

Inference solves these equations, and the checker tests them.
"""

from collections.abc import Iterator, Sequence

from languages.core import forms as f
from languages.core.captures import captures_of
from languages.core.flow import Code, expressions_of
from languages.core.forms import GLOBAL_REGION
from languages.core.late_forms import Keep, OpenRegion, Placed, ResetRegion, TailCall
from languages.core.type_of import Types, unplaced
from languages.core.types import Type, is_second_class
from languages.regions.shapes import CONTENT, RESULT, Part, Regions, shapes_of
from nanopass import Node, find

Equation = tuple[Regions, Regions]
Allocation = f.New | f.NewVector | f.Lambda


def takes_pages(e: Allocation) -> bool:
    """Whether it needs its region's handle: it is neither on the stack nor a static closure."""
    if isinstance(e, f.NewVector):
        return True
    return not e.on_stack and (isinstance(e, f.New) or bool(captures_of(e)))


def filled_by(s: f.Stmt, program: f.Program) -> list[str]:
    """The regions that the statement allocates in, or gives to a function that does."""
    regions = []
    for e in expressions_of(s):
        if isinstance(e, f.Call):
            params = program.function_named[e.function].regions
            regions += [r for r, param in zip(e.regions, params, strict=True) if not param.unused]
        elif isinstance(e, Allocation) and takes_pages(e):
            regions.append(e.region or GLOBAL_REGION)
    return regions


class RegionRules(Types):
    def __init__(self, program: f.Program, function: f.Function) -> None:
        super().__init__(program, function)
        self.shapes = shapes_of(program.data)
        self.placed: dict[str, Sequence[str]] = {}  # each variable's regions
        self.needs: dict[str, Sequence[str]] = {}
        self._reach: dict[str, dict[str, None]] = {}
        for binder in find(function, f.Param, f.Let, f.Declare, f.RegionParam, OpenRegion):
            if isinstance(binder, f.Param | f.Let | f.Declare):
                self.placed[binder.name] = self.declared(binder.type)
            elif isinstance(binder, f.RegionParam | OpenRegion):
                self.needs[binder.name] = binder.needs

    def declared(self, type_: Type) -> Sequence[str]:
        if isinstance(type_, Placed):
            return type_.regions
        return (GLOBAL_REGION,) * self.shapes.count(type_)

    def reach(self, region: str) -> dict[str, None]:
        """The region, and all that the closures in it need, directly or not."""
        if region not in self._reach:
            found, pending = {region: None}, [region]
            while pending:
                new = [each for each in self.needs.get(pending.pop(), ()) if each not in found]
                found |= dict.fromkeys(new)
                pending += new
            self._reach[region] = found
        return self._reach[region]

    def regions_of(self, e: f.Expr) -> Regions:
        """Those of an atom, a place or an address."""
        match e:
            case f.Var():
                return self.placed[e.name]
            case f.GlobalVar():
                return self.declared(self.of(e))
            case f.Deref(whole) | f.Element(whole):
                return self.part(whole, CONTENT)
            case f.Field():
                return self.part(e.subject, (e.variant, e.member))
            case f.AddressOf(place) | f.SliceOf(place):
                size = self.shapes.count(self.of(e))
                return [self.home(place), *self.regions_of(place)][:size]
        return [None] * self.shapes.count(self.of(e))

    def part(self, whole: f.Expr, part: Part) -> Regions:
        return self.shapes.part(self.of(whole), self.regions_of(whole), part)

    def home(self, place: f.Expr) -> str | None:
        """The region that a place lies in."""
        match self.root(place):
            case f.Deref(pointer) | f.Element(pointer):
                return self.regions_of(pointer)[0]
        return GLOBAL_REGION

    def equations(self, s: f.Stmt, code: Code) -> Iterator[Equation]:
        """Those of the statement itself, not of its bodies."""
        match s:
            case f.Let():
                yield from self.flow(s.value, self.placed[s.name])
            case f.Assign():
                yield self.regions_of(s.value), self.regions_of(s.place)
            case f.Return(value) | TailCall(value):
                yield from self.flow(value, self.declared(code.result))
            case f.Do():
                yield from self.flow(s.value, [None] * self.shapes.count(self.of(s.value)))
            case f.LetRec():
                for binding in s.bindings:
                    yield from self.equations(binding, code)
            case f.Throw():  # nobody knows how far it will go
                yield self.regions_of(s.value), self.declared(self.of(s.value))
            case f.Try():
                yield self.placed[s.caught.name], self.declared(unplaced(s.caught.type))

    def flow(self, e: f.Expr, wanted: Regions) -> Iterator[Equation]:
        """The equations that hold if the value of `e` has the wanted regions."""
        part = self.shapes.part
        if isinstance(e, f.Call):
            yield from self.call(e, wanted)
        elif isinstance(e, f.Apply):
            for position, argument in enumerate(e.arguments):
                yield self.regions_of(argument), self.part(e.closure, position)
            yield self.part(e.closure, RESULT), wanted
        elif not wanted:
            return
        elif isinstance(e, f.Construct):
            members = self.program.data_named[e.data].variant[e.variant].arguments
            for value, member in zip(e.values, members, strict=True):
                yield self.regions_of(value), part(self.of(e), wanted, (e.variant, member.name))
        elif isinstance(e, f.ArrayOf):
            yield from ((self.regions_of(value), wanted) for value in e.values)
        elif isinstance(e, Allocation):
            yield [e.region or GLOBAL_REGION], wanted[:1]
            type_ = self.of(e)
            if isinstance(e, f.New):
                yield from self.flow(e.value, part(type_, wanted, CONTENT))
            elif isinstance(e, f.Lambda):
                yield self.declared(e.result), part(type_, wanted, RESULT)
                for position, param in enumerate(e.params):
                    yield self.placed[param.name], part(type_, wanted, position)
        else:
            yield self.regions_of(e), wanted

    def call(self, e: f.Call, wanted: Regions) -> Iterator[Equation]:
        callee = self.program.function_named[e.function]
        given = dict(zip([each.name for each in callee.regions], e.regions, strict=True))
        for argument, param in zip(e.arguments, callee.params, strict=True):
            regions: list[str | None] = [given.get(r, r) for r in self.declared(param.type)]
            if is_second_class(unplaced(param.type)):
                regions[0] = None
            yield self.regions_of(argument), regions
        yield [given.get(r, r) for r in self.declared(callee.result)], wanted

    def mentions(self, s: f.Stmt) -> list[str]:
        """The regions that must be open when `s` starts, before their needs are added."""
        found: list[str] = []
        if isinstance(s, f.Let | f.Declare):
            found += self.placed[s.name]
        elif isinstance(s, f.LetRec):
            found += [region for binding in s.bindings for region in self.placed[binding.name]]
        elif isinstance(s, Keep | ResetRegion):
            found.append(s.name)
        users: tuple[type[Node], ...] = (f.Var, f.Call, f.New, f.NewVector, f.Lambda)
        for e in find(expressions_of(s), *users, skip=f.Lambda):
            if isinstance(e, f.Var):
                found += self.placed[e.name]
            elif isinstance(e, f.Call):
                found += e.regions
            elif isinstance(e, f.Lambda):
                found += self.interface(e)
            elif isinstance(e, f.New | f.NewVector):
                found.append(e.region or GLOBAL_REGION)
        return found

    def interface(self, e: f.Lambda) -> list[str]:
        """The regions of a lambda's type, which its caller keeps open."""
        params = [region for param in e.params for region in self.placed[param.name]]
        return [e.region or GLOBAL_REGION, *params, *self.declared(e.result)]
