"""F2C with every type written out, as in the paper's Figure 4. They need not agree yet."""

from languages.f2c.forms import Call, EffectApplication, Program
from languages.f2c.frames import frames_of
from languages.f2c.rules.names import in_scope
from languages.f2c.rules.remembering import remembering
from languages.f2c.scopes import out_of_scope
from languages.f2c.stages.kernel import KERNEL
from languages.f2c.type_of import Types
from languages.f2c.types import Omitted, Type
from nanopass import Violation, find, invariant


@remembering
@invariant
def has_types(program: Program) -> None:
    """Only functions are called, and only effect abstractions are instantiated."""
    types = Types(program)
    for call in find(program, Call):
        types.of(call)
    applications = find(program, EffectApplication)
    within_a_run = {each.abstraction for each in applications}
    for application in applications:
        if application not in within_a_run:
            types.of(application)


@invariant
def only_results_escape(program: Program) -> None:
    """Names are in scope, but for variables that the result type of their own frame mentions."""
    frames = frames_of(program)
    escaping = {name for it in frames for name in it.owner.result.free if name in it.variables}
    for name, user in out_of_scope(program):
        if name not in escaping or not isinstance(user, Type):
            raise Violation(f"'{name}' is not in scope", user)


ANNOTATED = KERNEL.extend(
    "f2c-annotated",
    "Every variable and function has its type, which may still mention a popped variable.",
    remove=[Omitted],
    require=[only_results_escape, has_types],
    waive=[in_scope],
)
