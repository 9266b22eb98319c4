"""The rules that compare types. There is no subsumption: two types agree only if they are equal."""

from collections.abc import Sequence

from languages.f2c import forms as f
from languages.f2c.frames import Frame, Root, bindings_in, declared_here, frames_of
from languages.f2c.late_forms import DeclareGlobal, Store
from languages.f2c.operators import MAX_INT, SIGNATURES
from languages.f2c.rules.remembering import remembering
from languages.f2c.spelling import spelt_callee, spelt_type
from languages.f2c.type_of import Types
from languages.f2c.types import INT, Type, same_type
from languages.wording import miscounted, written_name
from nanopass import Node, Note, Rejection, invariant


@remembering
@invariant
def types_agree(program: Root) -> None:
    """Every operand, argument, initial value, test and result has the type that its place needs."""
    checker = _Agreement(program)
    for frame in frames_of(program):
        for node in frame.find(f.Expr, f.Call, f.Declaration, f.Ending):
            checker.check(node, frame)


class _Agreement:
    def __init__(self, program: Root) -> None:
        self.program = program
        self.types = Types(program)

    def check(self, node: Node, frame: Frame) -> None:
        match node:
            case f.Number() if not 0 <= node.value <= MAX_INT:
                raise Rejection(f"a number must be from 0 to {MAX_INT}", node.span)
            case f.Operation():
                wanted, _ = SIGNATURES[node.operator]
                self.arguments(node, f"'{node.operator.value}'", node.operands, wanted)
            case f.Call():
                params = self.types.of_callee(node).params
                self.arguments(node, spelt_callee(node), node.arguments, params)
            case f.Declare() | f.Let() | Store() | DeclareGlobal():
                declared = self.types.variables[node.name]
                self.expect(node.value, declared, f"the value of '{written_name(node.name)}'")
            case f.Fix():
                self.expect(node.body, node.type, f"the function '{written_name(node.name)}'")
            case f.If():
                self.expect(node.test, INT, "the test of an 'if'")
            case f.Return() | f.TailCall():
                self.expect(node.value, frame.owner.result, "every result here")

    def arguments(
        self, user: Node, title: str, given: Sequence[f.Expr], wanted: Sequence[Type]
    ) -> None:
        if len(given) != len(wanted):
            raise Rejection(miscounted(title, len(wanted), len(given)), user.span)
        for position, (argument, type_) in enumerate(zip(given, wanted, strict=True), 1):
            self.expect(argument, type_, f"argument {position} of {title}")

    def expect(self, e: f.Expr | f.Call, wanted: Type, place: str) -> None:
        found = self.types.of(e)
        if not same_type(found, wanted):
            culprit = f"'{written_name(e.name)}'" if isinstance(e, f.Var) else "this"
            message = (
                f"{place} must have type {spelt_type(wanted)},"
                f" but {culprit} has type {spelt_type(found)}"
            )
            raise Rejection(message, e.span, self.notes_on_effects(wanted, found))

    def notes_on_effects(self, wanted: Type, found: Type) -> list[Note]:
        differing = wanted.free ^ found.free
        bindings = [each for each in bindings_in(self.program) if each.name in differing]
        if not bindings or type(wanted) is not type(found):
            return []
        if len({written_name(each.name) for each in bindings}) < len(bindings):
            return [Note("different variables share a name here"), *map(declared_here, bindings)]
        advice = "a function may list more than it reads, and one with '<p>' takes any variable"
        return [Note(f"effects must match exactly; {advice}")]
