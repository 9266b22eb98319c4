"""Build the nodes that both syntaxes have a way to write, and refuse what neither allows."""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import sugar
from languages.bitc.declarations import (
    Constructor,
    Data,
    Define,
    Field,
    Instance,
    Item,
    Kind,
    Proclaim,
    Trait,
)
from languages.bitc.sugar import Pattern, PatternBinding
from languages.bitc.types import Applied, FunctionType, Holds, Type, named
from nanopass import Node, Rejection, at, contains, node, replace


@node
class Bitfield(Type):
    """`int32(4)`. It parses wherever a type does, and `field` takes it apart."""

    base: Type
    bits: int
    name = "bitfield"
    arguments = ()


@node
class Method(Node):
    """A member of a struct that `data` sets apart from its fields."""

    field: Field


Member = Field | Method


def pair_type(parts: Sequence[Type]) -> Type:
    result = parts[-1]
    for part in reversed(parts[:-1]):
        result = named("pair", part, result)
    return result


def field(name: str | None, type_: Type, fixed: int | None = None) -> Field:
    match type_:
        case Bitfield(base, bits):
            return Field(name, base, bits, fixed)
        case Applied("mutable", [Bitfield(base, bits)]):
            return Field(name, named("mutable", base), bits, fixed)
    return Field(name, type_, None, fixed)


def method(name: str, params: Sequence[Type], result: Type) -> Method:
    return Method(Field(name, FunctionType(params, result)))


def fields_only(members: Sequence[Member]) -> list[Field]:
    for member in members:
        if isinstance(member, Method):
            raise Rejection("only a struct or an object can have a method", member.span)
    return [member for member in members if isinstance(member, Field)]


def data(
    kind: Kind,
    name: str,
    parameters: Sequence[str],
    category: Sequence[str],
    members: Sequence[Member] | None = None,
    constructors: Sequence[Constructor] = (),
) -> Data:
    """A union or repr has `constructors`, and the rest `members`. With neither it is declared."""
    fields = [member for member in members or () if isinstance(member, Field)]
    methods = [member.field for member in members or () if isinstance(member, Method)]
    if kind is Kind.OBJECT and fields:
        raise Rejection("every field of an object must be a method", fields[0].span)
    if kind is Kind.EXCEPTION:
        if parameters or set(category) - {"boxed"}:
            raise Rejection("an exception is always boxed, and has no type parameters")
        constructors = [Constructor(name, fields_only(members or ()))]
    elif kind is Kind.STRUCT and members is not None:
        constructors = [Constructor(name, fields)]
    if kind is Kind.REPR and parameters:
        raise Rejection("a repr cannot have type parameters")
    return Data(
        kind,
        name,
        constructors,
        parameters,
        unboxed=kind is Kind.OBJECT or (bool(category) and "boxed" not in category),
        opaque="opaque" in category,
        only_declared=not constructors and kind is not Kind.OBJECT,
        methods=methods,
    )


def constrained(item: Item, constraints: Sequence[Holds]) -> Item:
    """The item with the constraints of a `where` or `forall`."""
    if not constraints:
        return item
    if isinstance(item, Trait):
        return replace(item, supertraits=[*constraints, *item.supertraits])
    is_concrete = isinstance(item, Data) and item.kind in (Kind.REPR, Kind.EXCEPTION)
    if isinstance(item, Define | Proclaim | Instance | Data) and not is_concrete:
        return replace(item, constraints=[*constraints, *item.constraints])
    raise Rejection("this kind of item cannot have constraints", item.span)


def lambda_(params: Sequence[Pattern], body: x.Expr) -> x.Expr:
    plain = [param for param in params if isinstance(param, x.Param)]
    return x.Lambda(plain, body) if len(plain) == len(params) else sugar.PatternLambda(params, body)


def let(bindings: Sequence[PatternBinding], body: x.Expr, recursive: bool) -> x.Expr:
    if not bindings:
        raise Rejection("this binds nothing")
    if not recursive and any(isinstance(each.pattern, sugar.TuplePattern) for each in bindings):
        return sugar.PatternLet(bindings, body)
    plain = []
    for binding in bindings:
        name = variable(binding.pattern)
        with at(binding.span):
            plain.append(x.Binding(name.name, binding.value, name.type))
    return (x.LetRec if recursive else x.Let)(plain, body)


def variable(pattern: Pattern) -> x.Param:
    if not isinstance(pattern, x.Param):
        raise Rejection("only 'let' and parameters take pair patterns", pattern.span)
    return pattern


def local(definition: Item) -> x.Expr:
    if not isinstance(definition, Define) or definition.constraints:
        raise Rejection("a declaration or constraint must be at the top level", definition.span)
    if "." in definition.name:
        raise Rejection("a local definition cannot have a dotted name", definition.span)
    with at(definition.span):
        return sugar.LocalDefine(
            definition.name, definition.value, definition.type, definition.recursive
        )


def body(forms: Sequence[x.Expr]) -> x.Expr:
    if forms and isinstance(forms[-1], sugar.LocalDefine):
        raise Rejection("a local 'def' needs an expression after it", forms[-1].span)
    return x.begin(forms)


def label(literal: x.Expr) -> x.Integer | x.Char | x.Boolean:
    if not isinstance(literal, x.Integer | x.Char | x.Boolean):
        raise Rejection("a leg takes constructors, integers, characters or bools", literal.span)
    return literal


def size_of(type_: Type | None, value: x.Expr | None, in_bits: bool) -> x.Expr:
    """`S(3)` parses as a bitfield, but can only be meant as a constructor's call."""
    is_call = type_ is not None and value is not None and contains(type_, Bitfield)
    return x.SizeOf(None if is_call else type_, value, in_bits)


def refuse_stray_bitfields(tree: Node) -> None:
    if contains(tree, Bitfield):
        with at(tree.span):
            for child in tree.children():
                refuse_stray_bitfields(child)
            raise Rejection("a bitfield can only be the whole type of a field or a tag")
