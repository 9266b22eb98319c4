"""Mu whose types exist, have a size, and stand only where they are safe."""

from functools import lru_cache

from languages.mu.declarations.named import NAMED
from languages.mu.forms import Function, Program, Variable
from languages.mu.limits import MAX_OBJECT_BYTES, MAX_TYPE_DEPTH
from languages.mu.operands import InRegister, Literal, Operand, SizeOf, Through, Use
from languages.mu.rules import for_each_function
from languages.mu.types import (
    BASIC_TYPES,
    Address,
    Array,
    Named,
    Offset,
    Ref,
    Type,
    is_unsized,
    spell,
)
from nanopass import Rejection, at, did_you_mean, find, invariant


class TypeChecker:
    def __init__(self, program: Program) -> None:
        self.layout = program.layout
        self.depths: dict[Type, int] = {}  # of the types that are known to be sound
        self.enclosing: set[Type] = set()  # those whose fields are being measured

    def check(self, type: Type, *, in_register: bool = False) -> None:
        """Check a type and all that it points at."""
        if not (in_register and isinstance(type, Address)):
            self.depth(type)
        while isinstance(type, Array | Ref | Address | Offset):
            inner = type.element if isinstance(type, Array) else type.target
            if isinstance(type, Ref | Address) and isinstance(inner, Array) and is_unsized(inner):
                inner = inner.element
            self.depth(inner)
            type = inner

    def depth(self, type: Type) -> int:
        """Check that memory can hold the type, and give how deeply types nest in it by value."""
        if type not in self.depths:
            depth = 1 + self.depth_of_parts(type)
            if depth > MAX_TYPE_DEPTH:
                raise Rejection(f"types nest here deeper than the limit of {MAX_TYPE_DEPTH:,}")
            if (size := self.layout.size(type)) > MAX_OBJECT_BYTES:
                raise Rejection(f"{spell(type)} takes {size:,} bytes, and the limit is 2^28")
            self.depths[type] = depth
        return self.depths[type]

    def depth_of_parts(self, type: Type) -> int:
        match type:
            case Address():
                raise Rejection(
                    "an address can only be a local variable in a register: kept anywhere else,"
                    " it could outlive what it points at; keep a ref instead"
                )
            case Array(element, None):
                raise Rejection(
                    f"{spell(type)} has no size, so it can only stand behind a ref or an address;"
                    f" give it a length, as in (array {spell(element)} 10)"
                )
            case Array(element, int(count)):
                if count < 0:
                    raise Rejection(f"an array cannot have {count} elements")
                return self.depth(element)
            case Named():
                return self.depth_of_fields(type)
        return 0

    def depth_of_fields(self, type: Named) -> int:
        declaration = self.layout.declarations.get(type.name)
        if declaration is None:
            hint = did_you_mean(type.name, [*self.layout.declarations, *BASIC_TYPES])
            raise Rejection(f"there is no type '{type.name}'{hint}")
        if type in self.enclosing:
            raise Rejection(
                f"'{type.name}' contains itself, so it would have no end;"
                f" use (ref {type.name}) here"
            )
        if not declaration.fields:
            raise Rejection(f"'{type.name}' needs at least one field", declaration.span)
        self.enclosing.add(type)
        depths = []
        for field in declaration.fields:
            with at(field.span):
                depths.append(self.depth(field.type))
        self.enclosing.remove(type)
        return max(depths)


_checker_of = lru_cache(maxsize=1)(TypeChecker)


@invariant
def sound_declared_types(program: Program) -> None:
    """Fields and globals have known types of at most 2^28 bytes, with no address inside."""
    checker = _checker_of(program)
    for declaration in program.types:
        with at(declaration.span):
            checker.check(Named(declaration.name))
        for field in declaration.fields:
            with at(field.span):
                checker.check(field.type)
    for each in program.globals:
        with at(each.span):
            checker.check(each.type)
        for size in find(each.initialiser, SizeOf):
            with at(size.span):
                checker.check(size.type)


def sound_local_types(function: Function, program: Program) -> None:
    """Functions use such types too, but a local variable in a register may be an address."""
    uses = {(each.type, False): each.span for each in (*function.inputs, *function.outputs)}
    for user in find(function.body, Variable, Operand):
        match user:
            case Variable(_, type, register):
                uses.setdefault((type, register is not None), user.span)
            case Use(annotation=Type() as type) | InRegister(type=type):
                uses.setdefault((type, True), user.span)
            case Through(type=type):
                uses.setdefault((Address(type), True), user.span)
            case SizeOf(type) | Literal(size_of=Type() as type):
                uses.setdefault((type, False), user.span)
    for (type, in_register), span in uses.items():
        with at(span):
            _checker_of(program).check(type, in_register=in_register)


SOUND_LOCAL_TYPES = for_each_function(sound_local_types)

WELL_FORMED = NAMED.extend(
    "mu-well-formed",
    "Every type exists, has a size, and stands where it is safe.",
    require=[sound_declared_types, SOUND_LOCAL_TYPES],
)
