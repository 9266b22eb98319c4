"""Check that each type that the user wrote is one that may stand where it does.

    boxed struct Cursor { at : ByRef int32 }    =>    error: ByRef is for parameters only

`ByRef` and `ArrayRef` point into storage that may be on the stack. They cannot outlive it, because
no type can say that one is stored or returned.
"""

from collections.abc import Sequence

from languages.bitc import declarations as d
from languages.bitc import expressions as x
from languages.bitc.display import show_type
from languages.bitc.late_forms import Repeat
from languages.bitc.resolved.directory import directory_of
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.types import ALIASING, ArrayType, FunctionType, Type
from nanopass import Check, Node, Rejection, at, top_down


class CheckWrittenTypes(Check, source=RESOLVED):
    def check(self, program: d.Program) -> None:
        self.directory = directory_of(program)
        self.rewrite(program)

    def allowing(self, aliases: Sequence[str], type_: Type) -> None:
        self.rewrite(type_.arguments[0] if type_.name in aliases else type_)

    @top_down
    def function(self, e: x.Lambda) -> Node:
        for param in e.params:
            with at(param.span):
                self.allowing(ALIASING, param.type)
        self.rewrite(e.body)
        return e

    @top_down
    def let(self, e: x.Let) -> Node:
        for binding in e.bindings:
            with at(binding.span):
                self.allowing(["ArrayRef"], binding.type)
            self.rewrite(binding.value)
        self.rewrite(e.body)
        return e

    @top_down
    def located(self, holder: x.Binding | x.Qualified | d.Field | d.Item | Repeat) -> Node:
        """Only so that an error points at the form that holds the type."""
        return self.descend(holder)

    @top_down
    def type_(self, type_: Type) -> Type:
        if type_.name in ALIASING:
            also = " and for 'let' and local 'def'" if type_.name == "ArrayRef" else ""
            raise Rejection(f"{show_type(type_)} cannot stand here: it is for parameters{also}")
        if isinstance(type_, FunctionType):
            for param in type_.params:
                self.allowing(ALIASING, param)
            self.rewrite(type_.result)
            return type_
        if isinstance(type_, ArrayType) and type_.length <= 0:
            raise Rejection("an array needs at least one element")
        if type_.name == "unboxed":
            data = self.directory.data.get(type_.arguments[0].name)
            if data is None or data.unboxed:
                shown = show_type(type_.arguments[0])
                raise Rejection(f"'unboxed' takes a boxed struct or union, not {shown}")
        return self.descend(type_)
