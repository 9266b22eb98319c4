"""The type of an expression, worked out from the types of the variables. It compares no types."""

from languages.f2c import forms as f
from languages.f2c.frames import Root, bindings_in
from languages.f2c.late_forms import DeclareGlobal, Define, Get, Store
from languages.f2c.operators import SIGNATURES
from languages.f2c.spelling import spelt_callee, spelt_type
from languages.f2c.types import INT, LIST, Forall, FunctionType, Type, substitute, within_limit
from languages.wording import written_name
from nanopass import Rejection, at


class Types:
    def __init__(self, program: Root) -> None:
        self.variables: dict[str, Type] = {}
        self._known: dict[f.Expr | f.Call, Type] = {}
        for binding in bindings_in(program):
            if isinstance(binding, f.Param | f.Declare | f.Let | f.Fix | Store):
                self.variables[binding.name] = binding.type
            elif isinstance(binding, Define):
                self.variables[binding.name] = self.of(binding.function)
            elif isinstance(binding, DeclareGlobal):
                self.variables[binding.name] = INT

    def of(self, e: f.Expr | f.Call) -> Type:
        match e:
            case f.Var() | Get():
                if e.name not in self.variables:
                    raise Rejection(f"'{written_name(e.name)}' has no value", e.span)
                return self.variables[e.name]
            case f.Number():
                return INT
            case f.Operation():
                return SIGNATURES[e.operator][1]
            case f.Nil():
                return LIST
        if e not in self._known:
            with at(e.span):
                self._known[e] = within_limit(self._of_compound(e))
        return self._known[e]

    def of_callee(self, call: f.Call) -> FunctionType:
        type_ = self.of(call.callee)
        if isinstance(type_, FunctionType):
            return type_
        problem = "is no function"
        if isinstance(type_, Forall):
            problem = "needs an effect argument, as in 'f<x>(...)', before it can be called"
        message = f"{spelt_callee(call)} {problem}: its type is {spelt_type(type_)}"
        raise Rejection(message, call.callee.span)

    def _of_compound(self, e: f.Expr | f.Call) -> Type:
        match e:
            case f.Call():
                return self.of_callee(e).result
            case f.Let():
                return self.of(e.body)
            case f.Fix():
                return e.type
            case f.Function():
                return FunctionType([param.type for param in e.params], e.result, e.effect)
            case f.EffectAbstraction():
                return Forall(e.name, self.of(e.body))
        assert isinstance(e, f.EffectApplication)
        return self._instantiated(e)

    def _instantiated(self, e: f.Expr) -> Type:
        """A run such as `f<x><y>` takes one substitution, not one for each argument."""
        arguments = []
        while isinstance(e, f.EffectApplication):
            arguments.append(e.argument)
            e = e.abstraction
        type_ = self.of(e)
        renaming: dict[str, str] = {}
        for argument in reversed(arguments):
            if not isinstance(type_, Forall):
                raise Rejection(
                    f"a value of type {spelt_type(substitute(type_, renaming))} takes no effect"
                    f" argument, but is given '{written_name(argument.name)}'",
                    argument.span,
                )
            renaming[type_.parameter], type_ = argument.name, type_.body
        return substitute(type_, renaming)
