"""Write each variable's place and type into every operand that uses it.

    (add x y)             =>    (add (register x EAX int) (stack y int))
    (print *p)            =>    (print (through p ECX int))

An output that declares a variable takes the type of its annotation, or else of the result. From
here on a statement can be checked, and translated, without looking at any other.
"""

from languages.mu.effects import outputs_of
from languages.mu.forms import Advance, Get, Length, Operation, Program, Variable
from languages.mu.operands import (
    InGlobal,
    InRegister,
    OnStack,
    Place,
    Through,
    Use,
    describe,
    title,
    type_of,
)
from languages.mu.statements.located import LOCATED
from languages.mu.statements.resolved import RESOLVED
from languages.mu.statements.results import result_types
from languages.mu.types import Address, Ref, Type, is_unsized, spell
from nanopass import Note, Pass, Rejection, at, replace, rule, top_down


class LocateOperands(Pass, source=RESOLVED, target=LOCATED):
    @top_down
    def program(self, program: Program) -> Program:
        self.whole = program
        self.variables: dict[str, Variable] = {}
        functions = []
        for function in program.functions:
            self.variables.clear()
            functions.append(self.rewrite(function))
        return replace(program, functions=functions)

    @rule
    def variable(self, variable: Variable) -> Variable:
        self.variables[variable.name] = variable
        return variable

    @top_down
    def operation(self, s: Operation) -> Operation:
        outputs = outputs_of(s)
        s = s.map_children(lambda each: each if each in outputs else self.rewrite(each))
        if isinstance(s, Get):
            s = replace(s, record=_pointed_at(s.record))
        elif isinstance(s, Advance | Length):
            s = replace(s, array=_pointed_at(s.array))
        for position, output in enumerate(outputs):
            if isinstance(output, Use) and output.declares and output.register:
                type = output.annotation or result_types(s, self.whole)[position]
                self.declare(output, type)
        return self.descend(s)

    def declare(self, output: Use, type: Type) -> None:
        with at(output.span):
            if is_unsized(type):
                raise Rejection(f"{spell(type)} does not fit a register")
            self.variable(Variable(output.name, type, output.register))

    @top_down
    def use(self, use: Use) -> Place:
        declared = self.variables.get(use.name) or self.whole.global_named.get(use.name)
        if declared is None:
            raise Rejection(f"there is no variable {title(use)} here")
        place: Place = InGlobal(use.name, declared.type)
        register = declared.register if isinstance(declared, Variable) else None
        if register:
            place = InRegister(use.name, register, declared.type)
        elif isinstance(declared, Variable):
            place = OnStack(use.name, declared.type)
        notes = [Note(f"{title(use)} is declared here", declared.span)]
        if use.register and use.register is not register:
            home = register.value if register else "memory"
            raise Rejection(f"{title(use)} is in {home}, not in {use.register.value}", None, notes)
        meant = _starred(place) if use.starred else place
        if use.annotation and use.annotation not in (declared.type, type_of(meant)):
            raise Rejection(f"{describe(meant)}, not {spell(use.annotation)}", None, notes)
        return meant


def _pointed_at(operand: Place) -> Place:
    if isinstance(operand, InRegister) and isinstance(operand.type, Address):
        with at(operand.span):
            return Through(operand.name, operand.register, operand.type.target)
    return operand


def _starred(place: Place) -> Place:
    if isinstance(type_of(place), Ref):
        raise Rejection(f"{title(place)} is a ref, which may be stale; 'deref' it for an address")
    if isinstance(place, InRegister) and not isinstance(place.type, Address):
        raise Rejection(f"'*' follows an address, but {describe(place)}")
    return _pointed_at(place)
