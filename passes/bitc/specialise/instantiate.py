"""Make one copy of each definition for each choice of types that the program needs it at.

    def twice(x) = x + x                    (def twice<int8> (lambda [(param x :type int8)]
    ... twice(1 : int8) ...         =>        (apply (builtin add :at [int8]) x x)))

With every type known, a trait's method is just the definition that its instance gives, and a
struct's method is a plain function. So no dictionaries are passed at run time. Only what `main` or
the initialiser of a location can reach is kept.
"""

from languages.bitc import expressions as x
from languages.bitc import late_forms as late
from languages.bitc.declarations import Data, Define, Kind, Program
from languages.bitc.monomorphic.instantiated import INSTANTIATED
from languages.bitc.resolved.directory import MAIN, directory_of
from languages.bitc.typed.checker import types_in
from languages.bitc.typed.monomorphic_locals import MONOMORPHIC_LOCALS
from languages.bitc.types import UNIT, Type, erased
from nanopass import Pass, Rejection, at, contains, find, replace, top_down
from passes.bitc.specialise.substitution import Substitution
from passes.bitc.specialise.worklist import Copy, Worklist


class Instantiate(Pass, source=MONOMORPHIC_LOCALS, target=INSTANTIATED):
    def run(self, program: Program) -> late.Image:
        self.directory = directory_of(program)
        self.work = Worklist(program, self.options.word_size)
        self.has_methods = any(data.methods for data in self.directory.data.values())
        main = self.function(late.Global(MAIN)) if MAIN in self.directory.defined else None
        for item in self.directory.defined.values():
            if not item.term and item not in self.work.library and main:
                self.work.meaning(item.name, ())
        made: list[tuple[int, Define]] = []
        while copy := self.work.next():
            definition = self.copy_of(copy)
            is_early = self.waits_for_nothing(definition, copy.definition.name)
            made.append((-1 if is_early else self.work.position[copy.definition], definition))
        made.sort(key=lambda pair: pair[0])
        library = {item for unit in program.units if unit.is_library for item in unit.items}
        data = [
            replace(each, constraints=(), of_library=each in library)
            for each in self.directory.data.values()
        ]
        return late.Image(data, [definition for _, definition in made], main)

    def waits_for_nothing(self, copy: Define, name: str) -> bool:
        """Such a global is initialised first, in time for a method that an earlier global calls."""
        if copy.term:
            return not late.is_function(copy) and not find(copy, late.Global, skip=x.Lambda)
        is_declared = name in self.directory.proclaimed  # and so off limits until it is defined
        return not is_declared and not contains(copy, late.Global, late.MakeObject)

    def copy_of(self, copy: Copy) -> Define:
        self.types = Substitution(copy.types)
        value = copy.definition.value
        is_dispatching = self.has_methods and contains(value, x.Select, late.Construct)
        self.type_of = types_in(value, self.directory) if is_dispatching else {}
        try:
            with at(copy.definition.span):
                type_ = self.rewrite(copy.definition.type)
                value = self.rewrite(value)
                if copy.definition.term and type_.name == "fn" and _is_other_name(value, copy.name):
                    value = _forwarding_to(value, type_)
                return Define(copy.name, value, type_, term=copy.definition.term)
        except Rejection as rejection:
            if copy.definition in self.work.library:
                rejection.span = copy.origin
            raise

    @top_down
    def type_(self, type_: Type) -> Type:
        return erased(self.types.apply(type_))

    @top_down
    def global_(self, e: late.Global) -> x.Expr:
        found = self.work.meaning(e.name, [self.types.apply(each) for each in e.at])
        if isinstance(found, late.Builtin):  # each use gets a node, and a position, of its own
            return late.Builtin(found.primitive, found.at)
        return late.Global(found.name)

    def function(self, use: late.Global) -> str:
        """The name of a copy of the definition, even if that is only another name for something."""
        return self.work.copy_for(self.work.requirements.choose(use.name, use.at)).name

    def method(self, struct: Type, name: str, type_: Type) -> str:
        return self.function(self.work.requirements.procedure_of(struct, name, type_))

    def owner_of(self, subject: x.Expr) -> tuple[Type, Data | None]:
        type_ = self.rewrite(self.type_of[subject]) if self.type_of else UNIT
        return type_, self.directory.data.get(type_.name)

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
        function = late.Global(self.method(receiver, method.name, self.rewrite(method.type)))
        return x.Apply(function, [late.Lend(subject) if data.unboxed else subject, *arguments])

    @top_down
    def construct(self, e: late.Construct) -> x.Expr:
        data = self.directory.data.get(e.type.name)
        if data is None or data.kind is not Kind.OBJECT:
            return self.descend(e)
        (struct, _), type_ = self.owner_of(e.values[0]), self.rewrite(e.type)
        functions = [
            self.method(struct, str(method.name), self.directory.field_type(type_, method))
            for method in data.methods
        ]
        return late.MakeObject(type_, self.rewrite(e.values[0]), functions)


def _is_other_name(value: x.Expr, own: str) -> bool:
    return isinstance(value, late.Builtin) or (isinstance(value, late.Global) and value.name != own)


def _forwarding_to(function: x.Expr, type_: Type) -> x.Lambda:
    """`main` and methods need code of their own, even if they are defined as `def S.m = f`."""
    params = [x.Param(f"argument.{n}", each) for n, each in enumerate(type_.arguments[:-1], 1)]
    return x.Lambda(params, x.Apply(function, [late.passed_on(param) for param in params]))
