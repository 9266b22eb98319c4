"""Work out the type of each expression of typed BitC from the types that it states, and check them.

Nothing is inferred here, and a type variable is just a type that equals only itself. Every language
from inference down to Core is validated this way, and passes that need types get them here too.
"""

from collections.abc import Callable, Sequence
from functools import cache

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Constructor, Kind
from languages.bitc.primitives import Primitive, signature_of
from languages.bitc.resolved.directory import Directory, Scheme
from languages.bitc.types import (
    BOOL,
    CHAR,
    EXCEPTION,
    FLOATS,
    INTEGERS,
    SEQUENCES,
    STRING,
    UNIT,
    WORD,
    ArrayType,
    FunctionType,
    Type,
    TypeVariable,
    erased,
    named,
    substitute,
    variables_in,
)
from nanopass import Node, Violation


def types_in(e: x.Expr, directory: Directory) -> dict[x.Expr, Type]:
    """The type of `e`, which has no free variables, and of every expression in it."""
    checker = _Checker(directory)
    checker.check(e)
    return checker.types


class _Checker:
    def __init__(self, directory: Directory) -> None:
        self.directory = directory
        self.types: dict[x.Expr, Type] = {}
        self.variables: dict[str, Scheme] = {}
        self.labels: dict[str, x.Labelled | late.Repeat] = {}

    def check(self, e: x.Expr) -> Type:
        type_ = self.types[e] = _RULES[type(e)](self, e)
        return type_

    def expect(self, e: x.Expr, wanted: Type) -> None:
        found = self.check(e)
        if found is not wanted:
            raise Violation(f"this has the type {found!r}, where {wanted!r} is needed", e)

    def expect_all(self, values: Sequence[x.Expr], wanted: Sequence[Type], user: Node) -> None:
        if len(values) != len(wanted):
            raise Violation(f"this takes {len(wanted)} values", user)
        for value, type_ in zip(values, wanted, strict=True):
            self.expect(value, type_)

    def call(self, function: Type, arguments: Sequence[x.Expr], user: Node) -> Type:
        require(isinstance(function, FunctionType), "only a function can be called", user)
        *params, result = function.arguments
        self.expect_all(arguments, params, user)
        return result

    def element(self, subject: x.Expr) -> Type:
        type_ = self.check(subject)
        require(type_.name in SEQUENCES, "this has no elements", subject)
        return type_.arguments[0]

    def inside(self, binders: Sequence[x.Param | x.Binding], body: x.Expr) -> Type:
        self.enter(binders)
        type_ = self.check(body)
        self.leave(binders)
        return type_

    def enter(self, binders: Sequence[x.Param | x.Binding]) -> None:
        for binder in binders:
            require(binder.name not in self.variables, f"'{binder.name}' hides a variable", binder)
            type_ = binder.type.arguments[0] if binder.type.name == "ByRef" else binder.type
            variables = binder.variables if isinstance(binder, x.Binding) else ()
            self.variables[binder.name] = variables, type_

    def leave(self, binders: Sequence[x.Param | x.Binding]) -> None:
        for binder in binders:
            del self.variables[binder.name]

    def labelled(self, e: x.Labelled | late.Repeat, binders: Sequence[x.Binding]) -> Type:
        outer = self.labels.get(e.label)
        self.labels[e.label] = e
        require(self.inside(binders, e.body) is e.type, "its body has another type", e)
        del self.labels[e.label]
        if outer:
            self.labels[e.label] = outer
        return e.type

    def global_type(self, name: str, at: Sequence[Type], user: Node) -> Type:
        return instance_of(self.directory.schemes.get(name), at, user)

    def constructor(self, type_: Type, name: str, user: Node) -> Constructor:
        constructor = self.directory.constructor_of(type_, name)
        if constructor is None:
            raise Violation(f"{type_!r} has no constructor '{name}'", user)
        return constructor


def require(condition: object, problem: str, node: Node) -> None:
    if not condition:
        raise Violation(problem, node)


def instance_of(scheme: Scheme | None, at: Sequence[Type], user: Node) -> Type:
    if scheme is None:
        raise Violation("this name is not in scope", user)
    variables, type_ = scheme
    if len(variables) != len(at):
        raise Violation(f"this needs {len(variables)} types", user)
    return _instance(type_, tuple(variables), tuple(at)) if at else type_


@cache
def _instance(type_: Type, variables: Sequence[str], at: Sequence[Type]) -> Type:
    return erased(substitute(type_, dict(zip(variables, at, strict=True))))


# The rule of each form, from the checker and the expression to its type. `@_rule` adds the others.
_RULES: dict[type[x.Expr], Callable[..., Type]] = {
    x.Boolean: lambda self, e: BOOL,
    x.Char: lambda self, e: CHAR,
    x.String: lambda self, e: STRING,
    x.UnitValue: lambda self, e: UNIT,
    late.Measure: lambda self, e: WORD,
    x.Var: lambda self, e: instance_of(self.variables.get(e.name), e.at, e),
    late.Global: lambda self, e: self.global_type(e.name, e.at, e),
    late.Builtin: lambda self, e: _primitive_type(e),
    x.Apply: lambda self, e: self.call(self.check(e.function), e.arguments, e),
    late.Call: lambda self, e: self.call(self.global_type(e.function, (), e), e.arguments, e),
    late.Operation: lambda self, e: self.call(_primitive_type(e), e.operands, e),
    x.Labelled: lambda self, e: self.labelled(e, ()),
    x.Dup: lambda self, e: erased(named("boxed", self.check(e.value))),
    late.Lend: lambda self, e: named("ByRef", self.check(e.place)),
}


def _rule(*forms: type[x.Expr]) -> Callable[[Callable[..., Type]], None]:
    return lambda function: _RULES.update(dict.fromkeys(forms, function))


def _primitive_type(e: late.Builtin | late.Operation) -> Type:
    type_ = _primitive_instance(e.primitive, tuple(e.at))
    if type_ is None:
        raise Violation("the primitive does not work on these types", e)
    return type_


@cache
def _primitive_instance(primitive: Primitive, at: Sequence[Type]) -> Type | None:
    type_, domain = signature_of(primitive)
    variables = variables_in(type_)
    names = {each.name for each in at if not isinstance(each, TypeVariable)}
    is_allowed = len(variables) == len(at) and (domain is None or names <= set(domain))
    return _instance(type_, tuple(variables), at) if is_allowed else None


@_rule(x.Integer, x.Float)
def _number(self: _Checker, e: x.Integer | x.Float) -> Type:
    names = INTEGERS if isinstance(e, x.Integer) else FLOATS
    require(e.type.name in names or isinstance(e.type, TypeVariable), "this is no such number", e)
    return e.type


@_rule(x.Lambda)
def _lambda(self: _Checker, e: x.Lambda) -> Type:
    outer, self.labels = self.labels, {}
    result = self.inside(e.params, e.body)
    self.labels = outer
    return FunctionType([param.type for param in e.params], result)


@_rule(x.Let, late.Repeat)
def _let(self: _Checker, e: x.Let | late.Repeat) -> Type:
    for binding in e.bindings:
        self.expect(binding.value, binding.type)
    return self.inside(e.bindings, e.body) if isinstance(e, x.Let) else self.labelled(e, e.bindings)


@_rule(x.LetRec)
def _letrec(self: _Checker, e: x.LetRec) -> Type:
    self.enter(e.bindings)
    for binding in e.bindings:
        require(binding.variables == e.bindings[0].variables, "a group shares its variables", e)
        self.expect(binding.value, binding.type)
    type_ = self.check(e.body)
    self.leave(e.bindings)
    return type_


@_rule(x.Begin)
def _begin(self: _Checker, e: x.Begin) -> Type:
    for effect in e.effects:
        self.check(effect)
    return self.check(e.result)


@_rule(x.If)
def _if(self: _Checker, e: x.If) -> Type:
    self.expect(e.test, BOOL)
    type_ = self.check(e.then)
    self.expect(e.otherwise, type_)
    return type_


@_rule(x.Escape, late.Again)
def _jump(self: _Checker, e: x.Escape | late.Again) -> Type:
    match e, self.labels.get(e.label):
        case x.Escape(_, value), x.Labelled() as block:
            self.expect(value, block.type)
        case late.Again(_, values), late.Repeat() as loop:
            self.expect_all(values, [binding.type for binding in loop.bindings], e)
        case _:
            raise Violation(f"'{e.label}' labels nothing here that takes this jump", e)
    return e.type


@_rule(x.Switch)
def _switch(self: _Checker, e: x.Switch) -> Type:
    self.expect(e.subject, e.variable.type)
    for label in (label for leg in e.legs for label in leg.labels):
        if isinstance(label, x.Tag):
            self.constructor(e.variable.type, label.name, label)
        else:
            self.expect(label, e.variable.type)
    bodies = [leg.body for leg in e.legs] + ([e.otherwise] if e.otherwise else [])
    types = {self.inside([e.variable], body) for body in bodies}
    require(len(types) == 1, "the legs do not have one type", e)
    return types.pop()


@_rule(late.Try)
def _try(self: _Checker, e: late.Try) -> Type:
    type_ = self.check(e.body)
    require(e.caught.type is EXCEPTION, "a handler catches an exception", e)
    require(self.inside([e.caught], e.handler) is type_, "the handler has another type", e)
    return type_


@_rule(x.Throw)
def _throw(self: _Checker, e: x.Throw) -> Type:
    self.expect(e.value, EXCEPTION)
    return e.type


@_rule(x.Assign)
def _assign(self: _Checker, e: x.Assign) -> Type:
    self.expect(e.value, self.check(e.place))
    return UNIT


@_rule(x.Select)
def _select(self: _Checker, e: x.Select) -> Type:
    subject = self.check(e.subject)
    if not isinstance(subject, TypeVariable):
        declared = self.directory.selection_type(subject, e.name)
        data = self.directory.data_of(subject)
        is_method = data and e.name in data.method  # which may have type variables of its own
        require(declared is e.type or is_method, "there is no such field of this type", e)
    return e.type


@_rule(late.FieldOf)
def _field(self: _Checker, e: late.FieldOf) -> Type:
    subject = self.check(e.subject)
    fields = self.constructor(subject, e.constructor, e).field
    require(e.name in fields, "the constructor has no such field", e)
    return erased(self.directory.field_type(subject, fields[e.name]))


@_rule(x.Index, late.Element)
def _index(self: _Checker, e: x.Index | late.Element) -> Type:
    element = self.element(e.subject)
    self.expect(e.index, WORD)
    return element


@_rule(late.Length)
def _length(self: _Checker, e: late.Length) -> Type:
    self.element(e.subject)
    return WORD


@_rule(late.Slice)
def _slice(self: _Checker, e: late.Slice) -> Type:
    element = self.element(e.place)
    require(isinstance(self.types[e.place], ArrayType), "only an array has a slice", e)
    return named("ArrayRef", element)


@_rule(x.Deref)
def _deref(self: _Checker, e: x.Deref) -> Type:
    pointer = self.check(e.pointer)
    data = self.directory.data.get(pointer.name)
    require(pointer.name == "boxed" or (data and not data.unboxed), "this is no pointer", e)
    return erased(named("unboxed", pointer))


@_rule(x.ArrayOf)
def _array(self: _Checker, e: x.ArrayOf) -> Type:
    element = self.check(e.values[0])
    self.expect_all(e.values[1:], [element] * (len(e.values) - 1), e)
    return ArrayType(element, len(e.values))


@_rule(x.VectorOf)
def _vector(self: _Checker, e: x.VectorOf) -> Type:
    self.expect_all(e.values, [e.element] * len(e.values), e)
    return named("vector", e.element)


@_rule(x.MakeVector)
def _make_vector(self: _Checker, e: x.MakeVector) -> Type:
    self.expect(e.length, WORD)
    function = self.check(e.function)
    require(isinstance(function, FunctionType) and function.params == (WORD,), "no such maker", e)
    return named("vector", function.arguments[-1])


@_rule(late.Construct)
def _construct(self: _Checker, e: late.Construct) -> Type:
    data = self.directory.data.get(e.type.name)
    if data and data.kind is Kind.OBJECT and len(e.values) == 1:
        self.check(e.values[0])
    else:
        fields = self.constructor(e.type, e.constructor, e).arguments
        types = [erased(self.directory.field_type(e.type, field)) for field in fields]
        self.expect_all(e.values, types, e)
    return e.type


@_rule(late.MakeObject)
def _make_object(self: _Checker, e: late.MakeObject) -> Type:
    subject, data = self.check(e.subject), self.directory.data.get(e.type.name)
    methods = data.methods if data and data.kind is Kind.OBJECT else ()
    require(methods and len(methods) == len(e.methods), "these are not the object's methods", e)
    for method, function in zip(methods, e.methods, strict=True):
        *params, result = self.directory.field_type(e.type, method).arguments
        wanted = FunctionType([subject, *params], result)
        require(self.global_type(function, (), e) is wanted, f"'{function}' has another type", e)
    return e.type


@_rule(late.Invoke)
def _invoke(self: _Checker, e: late.Invoke) -> Type:
    subject = self.check(e.subject)
    data = self.directory.data.get(subject.name)
    if not (data and data.kind is Kind.OBJECT and e.method in data.method):
        raise Violation("this is no method of an object", e)
    return self.call(self.directory.field_type(subject, data.method[e.method]), e.arguments, e)
