"""Make one copy of each definition for each choice of types that the program needs it at.

    def twice(x) = x + x                    (def twice<int8> (lambda [(param x :type int8)]
    ... twice(1 : int8) ...         =>        (apply (builtin add :at [int8]) x x)))

With every type known, a trait's method is just the definition that its instance gives, and a
struct's method is a plain function. So no dictionaries are passed at run time. Only what `main` or
the initialiser of a location can reach is kept.
"""

from collections.abc import Sequence

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Data, Define, Kind, Program
from languages.bitc.display import show_type
from languages.bitc.monomorphic.instantiated import INSTANTIATED
from languages.bitc.resolved.directory import MAIN, directory_of
from languages.bitc.typed.checker import types_in
from languages.bitc.typed.monomorphic_locals import MONOMORPHIC_LOCALS
from languages.bitc.types import UNIT, FunctionType, Type, erased, match, named, substitute
from nanopass import Pass, Rejection, at, contains, find, replace, top_down
from passes.bitc.limits import check_size
from passes.bitc.specialise.worklist import Copy, Worklist


class Instantiate(Pass, source=MONOMORPHIC_LOCALS, target=INSTANTIATED):
    def run(self, program: Program) -> late.Image:
        self.directory = directory_of(program)
        self.work = Worklist(program, self.options.word_size)
        self.has_methods = any(data.methods for data in self.directory.data.values())
        main = self.function(MAIN, ()) if MAIN in self.directory.defined else None
        for item in self.directory.defined.values():
            if not item.term and item not in self.work.library and main:
                self.work.meaning(item.name, ())
        made: list[tuple[int, int, Define]] = []
        while copy := self.work.next():
            definition = self.copy_of(copy)
            is_constant = definition.term and not find(definition, late.Global, skip=x.Lambda)
            is_early = is_constant and not late.is_function(definition)  # it waits for nothing
            made.append(
                (-1 if is_early else self.work.position[copy.definition], len(made), definition)
            )
        library = [item for unit in program.units if unit.is_library for item in unit.items]
        data = [
            replace(each, constraints=(), of_library=each in library)
            for each in self.directory.data.values()
        ]
        return late.Image(data, [definition for *_, definition in sorted(made)], main)

    def copy_of(self, copy: Copy) -> Define:
        self.types, self.concrete = copy.types, dict[Type, Type]()
        value = copy.definition.value
        is_dispatching = self.has_methods and contains(value, x.Select, late.Construct)
        self.type_of = types_in(value, self.directory) if is_dispatching else {}
        try:
            with at(copy.definition.span):
                type_ = self.rewrite(copy.definition.type)
                return Define(copy.name, self.rewrite(value), type_, term=copy.definition.term)
        except Rejection as rejection:
            if copy.definition in self.work.library:
                rejection.span = copy.origin
            raise

    @top_down
    def type_(self, type_: Type) -> Type:
        if type_ not in self.concrete:
            self.concrete[type_] = check_size(erased(substitute(type_, self.types)))
        return self.concrete[type_]

    @top_down
    def global_(self, e: late.Global) -> x.Expr:
        found = self.work.meaning(e.name, self.rewrite_all(e.at))
        if isinstance(found, late.Builtin):  # each use gets a node, and a position, of its own
            return late.Builtin(found.primitive, found.at)
        return late.Global(found.name)

    def function(self, name: str, at: Sequence[Type]) -> str:
        """The name of a copy of the definition, even if that is only another name for something."""
        return self.work.copy_for(self.work.requirements.choose(name, at)).name

    def owner_of(self, subject: x.Expr) -> tuple[Type, Data | None]:
        type_ = self.rewrite(self.type_of[subject]) if self.type_of else UNIT
        return type_, self.directory.data.get(type_.name)

    def method_types(self, receiver: Type, name: str, type_: Type) -> list[Type]:
        """What the variables of the procedure `name` are, when it is a method of this type."""
        *params, result = type_.arguments
        variables, declared = self.directory.schemes.get(name, ((), UNIT))
        found: dict[str, Type] = {}
        if not match(declared, FunctionType([receiver, *params], result), found):
            raise Rejection(f"there is no method '{name}' of the type {show_type(type_)}")
        return [found.get(variable, UNIT) for variable in variables]

    @top_down
    def call(self, e: x.Apply) -> x.Expr:
        method = e.function
        if not isinstance(method, x.Select):
            return self.descend(e)
        receiver, data = self.owner_of(method.subject)
        if data is None or method.name not in data.method:
            return self.descend(e)
        subject, arguments = self.rewrite(method.subject), self.rewrite_all(e.arguments)
        if data.kind is Kind.OBJECT:
            return late.Invoke(subject, method.name, arguments)
        if data.unboxed:
            subject, receiver = late.Lend(subject), named("ByRef", receiver)
        name = f"{data.name}.{method.name}"
        types = self.method_types(receiver, name, self.rewrite(method.type))
        return x.Apply(late.Global(self.function(name, types)), [subject, *arguments])

    @top_down
    def construct(self, e: late.Construct) -> x.Expr:
        data = self.directory.data.get(e.type.name)
        if data is None or data.kind is not Kind.OBJECT:
            return self.descend(e)
        (struct, _), type_ = self.owner_of(e.values[0]), self.rewrite(e.type)
        functions = []
        for method in data.methods:
            name, wanted = f"{struct.name}.{method.name}", self.directory.field_type(type_, method)
            functions.append(self.function(name, self.method_types(struct, name, wanted)))
        return late.MakeObject(type_, self.rewrite(e.values[0]), functions)
