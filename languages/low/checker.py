"""Low's type checker: one walk over each function that a pass changed."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from languages.low import forms as f
from languages.low.declarations import (
    check_data,
    check_distinct,
    check_float,
    check_integer,
    check_size,
    check_slots,
)
from languages.low.forms import Type
from languages.low.runtime_interface import Signature, service_signature, signature_of
from languages.low.type_of import CONVERSIONS, RESULT_TYPES, variable_types
from nanopass import Node, Verdicts, Violation

I32 = Type.I32

_verdicts = Verdicts()


def check_program(
    program: f.Program, given_functions: Mapping[str, Signature], given_data: Iterable[str]
) -> None:
    """Check a program that may use the given functions and data without defining them."""
    if program.word.is_float:
        raise Violation("a word is an integer")
    check_distinct(program.functions)
    check_distinct(program.data)
    signatures = {each.name: signature_of(each) for each in program.functions}
    if signatures.get(program.entry) != Signature((), I32):
        raise Violation(f"the entry '{program.entry}' must be a function from nothing to i32")
    signatures |= given_functions
    statics = {*given_data, *(data.name for data in program.data)}
    for data in program.data:
        check_data(data, program.word, signatures, statics)
    for function in _verdicts.unchecked(program.functions, (program.word, signatures, statics)):
        FunctionChecker(function, program.word, signatures, statics).check()


class FunctionChecker:
    def __init__(
        self,
        function: f.Function,
        word: Type,
        signatures: Mapping[str, Signature],
        statics: Collection[str],
    ) -> None:
        self.function = function
        self.word = word
        self.signatures = signatures
        self.statics = statics
        self.variables = variable_types(function)
        self.slots = {slot.name for slot in function.slots}
        self.open_labels: dict[str, f.Block | f.Loop] = {}
        self.broken: set[str] = set()  # the open labels that some `break` has named

    def check(self) -> None:
        function = self.function
        check_distinct((*function.params, *function.locals))
        check_slots(function.slots)
        if self.body(function.body):
            raise Violation(f"'{function.name}' can run off its end", function)

    def body(self, statements: Sequence[f.Stmt]) -> bool:
        """Check the statements, and say whether control can reach their end."""
        goes_on = True
        for statement in statements:
            goes_on &= self.statement(statement)
        return goes_on

    def statement(self, s: f.Stmt) -> bool:
        match s:
            case f.Set():
                self.expect(s.value, self.variable(s.name, s))
            case f.If():
                self.expect(s.test, I32)
                return self.body(s.then) | self.body(s.otherwise)
            case f.Store():
                check_size(s.offset, s)
                self.expect(s.address, self.word)
                self.expect(s.value, s.access.type)
            case f.Call():
                result = self.call(s)
                if s.destination is not None and self.variable(s.destination, s) is not result:
                    raise Violation(f"the call's result does not fit '{s.destination}'", s)
            case f.Copy():
                for operand in (s.destination, s.source, s.size):
                    self.expect(operand, self.word)
            case f.Switch():
                return self.switch(s)
            case f.Block() | f.Loop():
                return self.labelled(s)
            case _:
                self.jump(s)
                return False
        return True

    def jump(self, s: f.Stmt) -> None:
        result = self.function.result
        match s:
            case f.Break():
                if s.label not in self.open_labels:
                    raise Violation(f"the label '{s.label}' is not in scope", s)
                self.broken.add(s.label)
            case f.Continue() if not isinstance(self.open_labels.get(s.label), f.Loop):
                raise Violation(f"no loop around this is labelled '{s.label}'", s)
            case f.Return() if (self.type_of(s.value) if s.value else None) is not result:
                raise Violation(f"this is not what '{self.function.name}' returns", s)
            case f.TailCall() if self.call(s) is not result:
                raise Violation("a tail call must have its caller's result type", s)

    def labelled(self, s: f.Block | f.Loop) -> bool:
        if s.label in self.open_labels:
            raise Violation(f"the label '{s.label}' hides another", s)
        self.open_labels[s.label] = s
        falls_out = self.body(s.body) and isinstance(s, f.Block)
        is_broken = s.label in self.broken
        self.broken.discard(s.label)
        del self.open_labels[s.label]
        return falls_out or is_broken

    def switch(self, s: f.Switch) -> bool:
        if s.type.is_float or not s.cases:
            raise Violation("a switch takes an integer and at least one case", s)
        self.expect(s.subject, s.type)
        keys = [key for case in s.cases for key in case.keys]
        for key in keys:
            check_integer(key, s.type, s)
        if len(set(keys)) != len(keys):
            raise Violation("a key is listed twice", s)
        goes_on = False
        for case in s.cases:
            goes_on |= self.body(case.body)
        return goes_on

    def call(self, s: f.Call | f.TailCall) -> Type | None:
        match s.callee:
            case f.Direct(name):
                params, result = self.signature(name, s)
            case f.Indirect(code, types, result):
                self.expect(code, self.word)
                params = tuple(types)
            case f.Host(service):
                params, result = service_signature(service, self.word)
        if len(params) != len(s.arguments):
            raise Violation(f"the callee takes {len(params)} arguments", s)
        for argument, param in zip(s.arguments, params, strict=True):
            self.expect(argument, param)
        return result

    def expect(self, e: f.Expr, wanted: Type) -> None:
        found = self.type_of(e)
        if found is not wanted:
            raise Violation(f"expected {wanted.value}, but this is {found.value}", e)

    def type_of(self, e: f.Expr) -> Type:
        match e:
            case f.Var():
                return self.variable(e.name, e)
            case f.Int():
                check_integer(e.value, e.type, e)
                return e.type
            case f.Binary():
                self.expect(e.left, e.type)
                self.expect(e.right, e.type)
                result = RESULT_TYPES.get((e.operator, e.type))
                if result is None:
                    raise Violation(f"'{e.operator.value}' takes integers", e)
                return result
            case f.Load():
                check_size(e.offset, e)
                self.expect(e.address, self.word)
                return e.access.type
            case f.Unary():
                source = self.type_of(e.operand)
                if (source, e.type) not in CONVERSIONS[e.change]:
                    raise Violation(f"this makes no {e.type.value} from {source.value}", e)
                return e.type
            case f.Float():
                check_float(e.value, e.type, e)
                return e.type
            case f.SlotAddress() if e.name not in self.slots:
                raise Violation(f"there is no slot '{e.name}'", e)
            case f.StaticAddress() if e.name not in self.statics:
                raise Violation(f"there is no data '{e.name}'", e)
            case f.CodeAddress():
                self.signature(e.function, e)
        return self.word

    def variable(self, name: str, user: Node) -> Type:
        if name not in self.variables:
            raise Violation(f"the variable '{name}' is not declared", user)
        return self.variables[name]

    def signature(self, name: str, user: Node) -> Signature:
        if name not in self.signatures:
            raise Violation(f"there is no function '{name}'", user)
        return self.signatures[name]
