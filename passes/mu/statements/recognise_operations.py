"""Give each statement the form of its operation, or make it a call.

    (do [p] get o (field y))    =>    (get p o (field y))
    (do [n] area s)             =>    (call [n] area s)

Later passes then need not count operands, or ask whether an output is a variable.
"""

from languages.mu import forms as mu
from languages.mu.declarations.callable import CALLABLE
from languages.mu.operands import FieldName, Literal, Place, String, Value, title
from languages.mu.statements.recognised import RECOGNISED, check_call
from languages.mu.vocabulary import BUILT_INS, OPERATIONS, OPERATORS
from nanopass import Pass, Rejection, top_down


class RecogniseOperations(Pass, source=CALLABLE, target=RECOGNISED):
    @top_down
    def program(self, program: mu.Program) -> mu.Program:
        self.whole = program
        return self.descend(program)

    @top_down
    def statement(self, s: mu.Statement) -> mu.Stmt:
        outputs = []
        for output in s.outputs:
            if not isinstance(output, Place):
                raise Rejection(f"only a variable can be written, not {title(output)}", output.span)
            outputs.append(output)
        usage = OPERATIONS.get(s.operation) or BUILT_INS.get(s.operation)
        if usage is None:
            return self.call(s, outputs)
        if s.with_call and s.operation in OPERATIONS:
            raise Rejection(f"'{s.operation}' is an operation, not a function; write {usage}")
        recognised = _primitive(s, outputs) or _built_in(s, outputs)
        if recognised is None:
            raise Rejection(f"these operands do not suit '{s.operation}'; it is written {usage}")
        return recognised

    def call(self, s: mu.Statement, outputs: list[Place]) -> mu.Call:
        inputs = [each for each in s.inputs if isinstance(each, Value)]
        call = mu.Call(outputs, s.operation, inputs)
        for each in s.inputs:
            if not isinstance(each, Value) and s.operation in self.whole.function_named:
                problem = f"a function takes variables and numbers, not {title(each)}"
                raise Rejection(problem, each.span)
        check_call(call, self.whole)
        return call


def _primitive(s: mu.Statement, outputs: list[Place]) -> mu.Stmt | None:
    match outputs, s.operation, s.inputs:
        case [x], word, [Place() | Literal() as y] if word in OPERATORS:
            return mu.Arithmetic(OPERATORS[word], x, y)
        case [x], word, [Place() as w, Place() | Literal() as y] if word in OPERATORS:
            return mu.Arithmetic(OPERATORS[word], x, y, start=w)
        case [x], "not", []:
            return mu.Not(x)
        case [quotient, remainder], "idiv", [Place() | Literal() as divisor]:
            return mu.Divide(quotient, remainder, divisor)
        case [x], "copy", [Place() | Literal() as y]:
            return mu.Copy(x, y)
        case [], "compare", [Place() | Literal() as left, Place() | Literal() | FieldName() as to]:
            return mu.Compare(left, to)
        case [x], "get", [Place() as record, FieldName() | Literal() as field]:
            return mu.Get(x, record, field)
        case [x], "index", [Place() | Literal() as index, Literal() as size]:
            return mu.Index(x, index, size)
        case [x], "advance", [Place() as array, Place() | Literal() as offset]:
            return mu.Advance(x, array, offset)
        case [x], "length", [Place() as array]:
            return mu.Length(x, array)
        case [x], "deref", [Place() as ref]:
            return mu.Deref(x, ref)
        case [x], "wrap", [FieldName() as variant, Place() | Literal() as y]:
            return mu.Wrap(x, variant, y)
        case [x], "unwrap", [Place() as choice, FieldName() as variant]:
            return mu.Unwrap(x, choice, variant)
        case [], "return", values if all(isinstance(each, Place) for each in values):
            return mu.Return([each for each in values if isinstance(each, Place)])
    return None


def _built_in(s: mu.Statement, outputs: list[Place]) -> mu.Stmt | None:
    match outputs, s.operation, s.inputs:
        case [ref], "alloc", []:
            return mu.Alloc(ref)
        case [ref], "alloc", [Place() | Literal() as count]:
            return mu.Alloc(ref, count)
        case [], "free", [Place() as ref]:
            return mu.Free(ref)
        case [], "print", [Place() | Literal() | String() as value]:
            return mu.Print(value)
        case [], "exit", [Place() | Literal() as status]:
            return mu.Exit(status)
        case [] | [_], "read" | "write", [stream, Place() | String() as buffer, size]:
            if isinstance(stream, Value) and isinstance(size, Value):
                moved = outputs[0] if outputs else None
                return mu.Transfer(mu.Way(s.operation), moved, stream, buffer, size)
    return None
