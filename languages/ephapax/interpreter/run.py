"""Run a program: call its entry, and print the result."""

from languages.ephapax.builtins import BUILTIN_NAMED
from languages.ephapax.checker.declarations import main_of
from languages.ephapax.forms import MAIN, Apply, Function, Program, Script, Unit, Var
from languages.ephapax.interpreter.evaluator import Evaluator
from languages.ephapax.interpreter.values import Closure, Frame, show
from languages.ephapax.renaming import with_unique_variables
from languages.ephapax.types import INFERRED
from nanopass import Machine, replace
from nanopass.limits import deeply


@deeply
def run(program: Program, machine: Machine) -> int:
    scripts = [each for each in program.declarations if isinstance(each, Script)]
    if scripts:
        program = replace(program, declarations=[Function(MAIN, [], INFERRED, scripts[0].body)])
    top_level = Frame({**BUILTIN_NAMED})
    for function in map(with_unique_variables, program.functions):
        params = [param.name for param in function.params]
        top_level.variables[function.name] = Closure(params, function.body, top_level)
    start = Apply(Var(main_of(program).name), [Unit()])
    result = Evaluator(top_level, machine).run(start)
    if result is not None:
        machine.stdout.write(f"{show(result)}\n".encode())
    return 0
