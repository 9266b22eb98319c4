"""The machine for the region calculus and the erased languages: only regions are on its stack.

Each region holds one variable, so a slot will do for it. Every other variable is just a value.
"""

from languages.f2c import forms as f
from languages.f2c.frames import Root
from languages.f2c.interpreter.stack_machine import StackMachine
from languages.f2c.interpreter.values import Closure, Environment, Slot, Value
from languages.f2c.late_forms import DeclareGlobal, Define, Get, HoistedProgram, LetRegion, Store
from nanopass import Machine, find
from nanopass.evaluation import expect
from nanopass.limits import deeply


class RegionMachine(StackMachine):
    def __init__(self, program: Root, machine: Machine) -> None:
        super().__init__(program, machine)
        hoisted = program.functions if isinstance(program, HoistedProgram) else ()
        self.globals: Environment = {each.name: Closure(each.function, {}) for each in hoisted}
        self.globals |= {each.name: 0 for each in find(program, DeclareGlobal)}
        for names in self.captures.values():
            names[:] = [name for name in names if name not in self.globals]

    def read(self, e: f.Var | Get, environment: Environment) -> Value:
        return super().read(e, self.globals if e.name in self.globals else environment)

    def declare(self, declaration: f.Declaration) -> None:
        match declaration:
            case LetRegion(name):
                self.push(name, None)
                self.position += 1
            case Define(name, function):
                self.environment[name] = self.close(function, self.environment, own_name=name)
                self.position += 1
            case _:
                super().declare(declaration)

    def bind(self, variable: f.Param | f.Declare | Store | DeclareGlobal, value: Value) -> None:
        match variable:
            case Store():
                region = expect(self.environment[variable.region], Slot)
                region.value = value
                self.environment[variable.name] = region
            case DeclareGlobal():
                self.globals[variable.name] = value
            case _:
                self.environment[variable.name] = value


@deeply
def run(program: Root, machine: Machine) -> int:
    return RegionMachine(program, machine).run()
